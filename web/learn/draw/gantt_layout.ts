import { scaleLinear } from "d3-scale";
import { clamp, type Box } from "../../../bindings/output/chart/geometry.ts";
import type { TimeRange } from "../model/replay.ts";
import type { Shop } from "../model/shop.ts";
import { contains, type Point } from "./curves.ts";
import type { Placement, Rows } from "./gantt_lanes.ts";
import { fit, type Surface } from "./surface.ts";

const LEAST_BAR_WIDTH = 2;

/** The frame of the Gantt chart: its rows, its time axis, and the way from times to pixels. */
export class GanttLayout {
  readonly fontSize: number;
  readonly plot: Box;
  readonly rowHeight: number;
  readonly names: readonly (string | null)[];
  readonly nameSize: number;
  readonly ticks: readonly { readonly x: number; readonly text: string }[];
  readonly x: (time: number) => number;
  /** The free space above and below the bars of a row. */
  readonly inset: number;

  constructor(
    readonly shop: Shop,
    readonly times: TimeRange,
    readonly by: Rows,
    readonly surface: Surface,
  ) {
    const { width, height, rem } = surface;
    const rows = by === "job" ? shop.instance.jobs : shop.instance.machines;
    const top = 1.4 * rem;
    this.rowHeight = Math.min((height - top - 0.25 * rem) / rows.length, 10 * rem);
    this.inset = this.rowHeight * 0.11 + Math.max(0, this.rowHeight - 4 * rem) * 0.2;
    this.fontSize = clamp(Math.min(this.rowHeight * 0.3, width / 34), 0.75 * rem, 1.25 * rem);
    this.nameSize = clamp(this.rowHeight * 0.8, 0.5625 * rem, this.fontSize);

    const widest = Math.max(...rows.map(({ name }) => surface.measure(name, this.nameSize, true)));
    const nameRoom = Math.min(widest, width * 0.24);
    const every = Math.ceil((this.nameSize * 1.1) / this.rowHeight);
    this.names = rows.map(({ name }, row) => (row % every ? null : fit(surface, name, nameRoom, this.nameSize, true)));

    const left = nameRoom + 1.1 * rem;
    this.plot = { x: left, y: top, width: width - left - 0.9 * rem, height: this.rowHeight * rows.length };
    const scale = scaleLinear([times.from, times.to], [left, left + this.plot.width]);
    this.x = scale;

    const tickWidth = surface.measure(shop.words.time(times.to), 0.75 * rem);
    // A clock's steps are never shorter than asked for, and other steps may be.
    const spacing = shop.words.minute ? tickWidth + rem : 1.6 * tickWidth + 1.5 * rem;
    const count = Math.min(this.plot.width / spacing, Math.max((times.to - times.from) / (shop.words.minute ?? 1), 2));
    this.ticks = shop.words
      .ticks(times.from, times.to, Math.max(1, count))
      .map((time) => ({ x: scale(time), text: shop.words.time(time) }))
      .filter(({ x }) => x + tickWidth / 2 <= width);
  }

  row(row: number): Box {
    return { ...this.plot, y: this.plot.y + row * this.rowHeight, height: this.rowHeight };
  }

  bar(operation: number, { starts, rows, tops, shares }: Placement): Box {
    const x = this.x(starts[operation]);
    const full = this.rowHeight - 2 * this.inset;
    return {
      x,
      y: this.plot.y + rows[operation] * this.rowHeight + this.inset + tops[operation] * full,
      width: Math.max(LEAST_BAR_WIDTH, this.x(starts[operation] + this.shop.durationOf(operation)) - x),
      height: shares[operation] * full,
    };
  }

  /** The bar under this point, or else one just beside it. */
  operationAt(point: Point, placement: Placement): number | null {
    const bars = Array.from(placement.starts, (_, operation) => this.bar(operation, placement));
    for (const margin of [0, 0.3 * this.surface.rem]) {
      const operation = bars.findIndex((bar) => contains(bar, point, margin));
      if (operation >= 0) return operation;
    }
    return null;
  }
}
