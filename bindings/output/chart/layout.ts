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
  /** The line of the axis's last labels, on which the columns beside the plot have their headings. */
  readonly headingY: number;
  /** The line of the label for `now`, if the instance has one. */
  readonly nowY: number | null;
  /** The room for work centres, left of the row labels. */
  readonly gutter: number;
}

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
  readonly measure: Measure;
}

export const GAP = 8;
export const SMALL_TYPE = 0.8;
export const BUSY = "Busy";
const TALLEST_ROW = 160;
const READABLE_ROW = 26;
/** Measuring ten thousand names would cost a frame, and the longest few decide the width. */
const MEASURED_NAMES = 20;

export function createLayout(scene: Scene, horizon: Horizon, { width, height, fontSize, measure }: Canvas): Layout {
  const { jobs } = scene.instance;
  const hasDues = jobs.some((job) => job.due !== null);
  const byMachine = scene.grouping === "machine";

  const stripHeight = fontSize + GAP;
  // Dates take two lines.
  const headingY = fontSize / 2 + GAP / 2 + (scene.words.dates ? fontSize + GAP / 2 : 0);
  let top = headingY + fontSize / 2 + GAP;
  const strips: Layout["strips"][number][] = [];
  const addStrip = (kind: MarkKind, label: string): void => {
    strips.push({ kind, label, y: top + stripHeight / 2 });
    top += stripHeight;
  };
  if (byMachine && jobs.some((job) => job.release > 0)) addStrip("release", scene.words.release);
  if (byMachine && hasDues) addStrip("due", "Due");
  const nowY = scene.instance.now === undefined ? null : top + stripHeight / 2;
  if (nowY !== null) top += stripHeight;

  const gutter = scene.centres.length > 0 ? fontSize + GAP / 2 : 0;
  const longest = scene.rows.map((row) => row.name).sort((a, b) => b.length - a.length);
  const names = [...longest.slice(0, MEASURED_NAMES), ...strips.map((strip) => strip.label), "Time"];
  const left =
    gutter + Math.ceil(Math.min(Math.max(...names.map((name) => measure(name, true))) + 2 * GAP, width * 0.28));

  // Sized by the horizon and not by the schedule, so that the plot stands still during a search.
  const widestLateness = Math.max(
    measure(scene.words.dates ? "+23h 59min" : `+${scene.words.span(Math.round(horizon.to))}0`, true),
    measure(scene.words.lateBy),
  );
  const widestShare = Math.max(measure(BUSY), measure("100%"));
  const column = byMachine ? scene.schedule.utilisation && widestShare : hasDues && widestLateness;
  const right = column ? Math.ceil(column) + 2 * GAP : GAP;

  const plot = {
    x: left,
    y: top,
    width: Math.max(1, Math.floor(width - left - right)),
    height: Math.max(1, Math.floor(Math.min(height - top, scene.rows.length * TALLEST_ROW))),
  };
  const { scale } = scene;
  return {
    width,
    height,
    fontSize,
    plot,
    strips,
    headingY,
    nowY,
    gutter,
    scale,
    horizon: { from: scale.placeOf(horizon.from), to: scale.placeOf(horizon.to) },
    rowCount: scene.rows.length,
    readableRow: READABLE_ROW,
  };
}
