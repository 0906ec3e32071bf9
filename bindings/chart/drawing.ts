import { jobRgb, mix, type Rgb } from "./colors.ts";
import type { Frame } from "./frame.ts";
import type { Painter } from "./painter.ts";
import type { Theme } from "./theme.ts";

/** What every part of the chart is drawn from. */
export interface Drawing {
  readonly painter: Painter;
  readonly frame: Frame;
  readonly theme: Theme;
  /** The job that stands out while the others fade. */
  readonly followed: number | null;
  /** The operation whose details are shown. */
  readonly active: number | null;
}

const FADE = 0.8;

export function isFaded({ followed }: Drawing, job: number): boolean {
  return followed !== null && followed !== job;
}

export function shownRgb(drawing: Drawing, job: number): Rgb {
  return isFaded(drawing, job) ? mix(jobRgb(job), drawing.theme.surface, FADE) : jobRgb(job);
}
