import { hcl } from "d3-color";
import { cssColor, rgbOf, type Rgb } from "../colors.ts";
import { boxAround, type Point } from "../geometry.ts";
import type { Marks } from "../marks.ts";
import type { LinePainter } from "../painter.ts";
import type { Theme } from "../theme.ts";
import type { LineFrame } from "./frame.ts";
import type { Occupancy } from "./occupancy.ts";
import type { Times } from "./scene.ts";

/** A train whose departure the user is moving. */
export interface HeldTrain {
  readonly job: number;
  readonly delay: number;
}

/** What a diagram points out. All of it is optional. */
export interface Highlights {
  /** The train that stands out while the others fade. */
  readonly followed?: number | null;
  /** The run whose details are shown. */
  readonly active?: number | null;
  readonly marks?: Marks;
  readonly selectedSection?: number | null;
  /** The times before a change, NaN where there were none. Trains that differ get a faint second path. */
  readonly earlier?: Times | null;
  /** The moment that the cursor and the map show. */
  readonly now?: number | null;
  /** Whether stations are spread into their tracks, with the trains that stand on each. */
  readonly showsTracks?: boolean;
  /** Whether departures get a handle to drag. */
  readonly hasHandles?: boolean;
  readonly held?: HeldTrain | null;
  /** The view is moving on a slow device, so a crowded diagram is only sketched. */
  readonly isHurried?: boolean;
}

/** What every part of the diagram is drawn from. */
export interface LineDrawing extends Highlights {
  readonly painter: LinePainter;
  readonly frame: LineFrame;
  readonly theme: Theme;
  /** Those in view. */
  readonly trains: readonly number[];
  /** By train in view. */
  readonly paths: ReadonlyMap<number, readonly Point[]>;
  /** Those whose times differ from the `earlier` ones. */
  readonly reached: ReadonlySet<number>;
  /** With many trains in view, lines are thinner and only names are written. */
  readonly isCrowded: boolean;
  /**
   * Paths are hairlines, which paint far faster, and only some are named. The train in question alone has its
   * wished-for path, its waits and its handle.
   */
  readonly isSketch: boolean;
  readonly lineWidth: number;
  /** The parts of the plot that marks and labels have taken. */
  readonly taken: Occupancy;
}

const deepened = new Map<Rgb, string>();

/** A train's colour as a thin line needs it: deeper on a light surface, where the colour of a bar would vanish. */
export function inkOf({ frame, theme }: LineDrawing, job: number): string {
  const rgb = rgbOf(frame.scene.instance, job);
  if (theme.surface < 0x808080) return cssColor(rgb);
  let ink = deepened.get(rgb);
  if (!ink) {
    const { h, c, l } = hcl(cssColor(rgb));
    deepened.set(rgb, (ink = hcl(h, 1.3 * c, 0.55 * l + 14).formatHex()));
  }
  return ink;
}

export function faint(color: string, opacity: number): string {
  return (
    color +
    Math.round(opacity * 255)
      .toString(16)
      .padStart(2, "0")
  );
}

/** Whether another train is followed than any of these. The trains that a change reached stay bright together. */
export function isFaded({ followed, reached }: LineDrawing, ...jobs: number[]): boolean {
  if (typeof followed !== "number" || jobs.includes(followed)) return false;
  return !reached.has(followed) || !jobs.some((job) => reached.has(job));
}

/** A disc, or with a small `corner` a square, with an edge. */
export function drawSpot(
  { painter }: LineDrawing,
  centre: Point,
  radius: number,
  { fill, edge, corner = 1 }: { fill: string; edge: string; corner?: number },
): void {
  const inner = radius - Math.max(1, radius / 3);
  painter.fill(boxAround(centre, 2 * radius), edge, corner * radius);
  painter.fill(boxAround(centre, 2 * inner), fill, corner * inner);
}
