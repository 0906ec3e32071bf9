import { mix, rgbOf, type Rgb } from "./colors.ts";
import type { Frame } from "./frame.ts";
import type { Marks } from "./marks.ts";
import type { Painter } from "./painter.ts";
import type { Theme } from "./theme.ts";

/** An operation that the user is moving. */
export interface HeldBar {
  readonly operation: number;
  /** Where the pointer has pulled it to; null if keys move it. */
  readonly pulled: { readonly row: number; readonly start: number; readonly end: number } | null;
}

/** What every part of the chart is drawn from. */
export interface Drawing {
  readonly painter: Painter;
  readonly frame: Frame;
  readonly theme: Theme;
  /** The job that stands out while the others fade. */
  readonly followed: number | null;
  /** The operation whose details are shown. */
  readonly active: number | null;
  readonly marks?: Marks;
  readonly held?: HeldBar | null;
}

const FADE = 0.8;

export function isFaded({ followed }: Drawing, job: number): boolean {
  return followed !== null && followed !== job;
}

/** Marks decide for each operation. Without them, whole jobs fade. */
export function isPale(drawing: Drawing, operation: number): boolean {
  const { marks, held, followed, frame } = drawing;
  const job = frame.scene.instance.operations.job[operation];
  if (held?.operation === operation && held.pulled) return true;
  return marks?.strong ? job !== followed && !marks.strong[operation] : isFaded(drawing, job);
}

export function paleRgb({ theme, frame }: Drawing, job: number): Rgb {
  return mix(rgbOf(frame.scene.instance, job), theme.surface, FADE);
}
