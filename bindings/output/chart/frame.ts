import type { Box } from "./geometry.ts";
import type { Layout } from "./layout.ts";
import type { Scene } from "./scene.ts";
import { projectionOf, type Projection, type Viewport } from "./viewport.ts";

/** A scene seen through a viewport: the map from times and rows to pixels. */
export interface Frame extends Projection {
  readonly scene: Scene;
  readonly layout: Layout;
  /** The rows to draw, top down. Where several share a line of pixels, one stands for them. */
  readonly rows: readonly number[];
  readonly barHeight: number;
  /** From a row's top to its bars' top. */
  readonly barOffset: number;
  /** Whether there is room for a tag above the bars. */
  readonly hasTagLane: boolean;
  y(row: number): number;
  rowAt(y: number): number;
}

const TALLEST_BAR = 72;
/** An operation of duration 0 still takes its turn, so it must be seen. */
const THINNEST_BAR = 2;

export function tagHeight(layout: Layout): number {
  return layout.fontSize + 3;
}

export function createFrame(scene: Scene, layout: Layout, viewport: Viewport): Frame {
  const { plot, rowCount } = layout;
  const projection = projectionOf(layout, viewport);
  const { topRow, rowHeight } = projection;
  const rowSpan = plot.height / rowHeight;
  const y = (row: number): number => plot.y + (row - topRow) * rowHeight;

  // A power of two keeps the same rows from frame to frame: they are sorted already, and the picture does not shimmer.
  const stride = 2 ** Math.max(0, Math.ceil(-Math.log2(rowHeight)));
  const rows: number[] = [];
  for (let row = Math.floor(topRow / stride) * stride; row < Math.min(rowCount, topRow + rowSpan); row += stride)
    rows.push(row);

  const tag = tagHeight(layout);
  const hasTagLane = scene.grouping === "machine" && layout.strips.at(-1)?.kind === "due" && rowHeight >= 2 * tag + 9;
  const padding = rowHeight < 4 ? 0 : Math.max(1, rowHeight * (scene.grouping === "job" ? 0.36 : 0.2));
  const barHeight = Math.min(TALLEST_BAR, stride * rowHeight - Math.max(padding, hasTagLane ? tag + 8 : 0));
  const centred = Math.max(0, rowHeight - barHeight) / 2;

  return {
    scene,
    layout,
    ...projection,
    rows,
    barHeight,
    barOffset: hasTagLane ? Math.max(centred, tag + 3) : centred,
    hasTagLane,
    y,
    rowAt: (pixel) => Math.floor(topRow + (pixel - plot.y) / rowHeight),
  };
}

/** The part of a row between two times, cut to the plot so that deep zoom gives no huge coordinates. */
export function spanBox(frame: Frame, row: number, start: number, end: number): Box {
  const { plot } = frame.layout;
  const left = Math.round(Math.max(frame.x(start), plot.x - THINNEST_BAR));
  const right = Math.round(Math.min(frame.x(end), plot.x + plot.width + THINNEST_BAR));
  return {
    x: left,
    y: Math.round(frame.y(row) + frame.barOffset),
    width: Math.max(THINNEST_BAR, right - left - 1),
    height: Math.max(1, Math.round(frame.barHeight)),
  };
}

export function barBox(frame: Frame, operation: number): Box {
  const { rowOf, schedule } = frame.scene;
  return spanBox(frame, rowOf[operation], schedule.starts[operation], schedule.ends[operation]);
}

export function isInView(frame: Frame, operation: number): boolean {
  const { rowOf, schedule } = frame.scene;
  const { plot } = frame.layout;
  const top = frame.y(rowOf[operation]);
  const inTime = schedule.ends[operation] >= frame.from && schedule.starts[operation] <= frame.to;
  return inTime && top + frame.rowHeight > plot.y && top < plot.y + plot.height;
}
