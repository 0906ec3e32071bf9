import type { Box } from "./geometry.ts";
import type { Horizon } from "./horizon.ts";
import type { Measure } from "./painter.ts";
import type { Scene } from "./scene.ts";
import type { Extent } from "./viewport.ts";

export type MarkKind = "release" | "due";

/** Where the parts of the chart lie, in pixels. It does not change with zoom. */
export interface Layout extends Extent {
  /** The bars' area. Row labels are left of it, the time axis above it, and each job's lateness right of it. */
  readonly plot: Box;
  /** Strips between the axis and the plot for dates that have no row of their own. */
  readonly strips: readonly { readonly kind: MarkKind; readonly label: string; readonly y: number }[];
}

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
  readonly measure: Measure;
}

export const GAP = 8;
const TALLEST_ROW = 160;
const READABLE_ROW = 26;
/** Measuring ten thousand names would cost a frame, and the longest few decide the width. */
const MEASURED_NAMES = 20;

export function createLayout(scene: Scene, horizon: Horizon, { width, height, fontSize, measure }: Canvas): Layout {
  const { jobs } = scene.instance;
  const hasDues = jobs.some((job) => job.due !== null);
  const byMachine = scene.grouping === "machine";

  const stripHeight = fontSize + GAP;
  let top = fontSize + 1.5 * GAP;
  const strips: Layout["strips"][number][] = [];
  const addStrip = (kind: MarkKind, label: string): void => {
    strips.push({ kind, label, y: top + stripHeight / 2 });
    top += stripHeight;
  };
  if (byMachine && jobs.some((job) => job.release > 0)) addStrip("release", scene.words.release);
  if (byMachine && hasDues) addStrip("due", "Due");

  const longest = scene.rows.map((row) => row.name).sort((a, b) => b.length - a.length);
  const names = [...longest.slice(0, MEASURED_NAMES), ...strips.map((strip) => strip.label), "Time"];
  const left = Math.ceil(Math.min(Math.max(...names.map((name) => measure(name, true))) + 2 * GAP, width * 0.28));

  // Sized by the horizon and not by the schedule, so that the plot stands still during a search.
  const widestLateness = Math.max(
    measure(`+${scene.words.span(Math.round(horizon.to))}0`, true),
    measure(scene.words.lateBy),
  );
  const right = !byMachine && hasDues ? Math.ceil(widestLateness) + 2 * GAP : GAP;

  const plot = {
    x: left,
    y: top,
    width: Math.max(1, Math.floor(width - left - right)),
    height: Math.max(1, Math.floor(Math.min(height - top, scene.rows.length * TALLEST_ROW))),
  };
  return { width, height, fontSize, plot, strips, horizon, rowCount: scene.rows.length, readableRow: READABLE_ROW };
}
