import { clamp, type Box } from "./geometry.ts";
import type { Horizon } from "./horizon.ts";
import { EVEN, type TimeScale } from "./time_scale.ts";

/** What zooming and panning need to know of a chart's layout. */
export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
  readonly plot: Box;
  /** In places along the axis, as a viewport is. Without a `scale` these are times. */
  readonly horizon: Horizon;
  readonly scale?: TimeScale;
  readonly rowCount: number;
  /** Zooming makes rows taller until they are this tall; after that it stretches time alone. */
  readonly readableRow: number;
}

/** The part of the schedule in view, in time and rows, so that it survives a resize and a new schedule. */
export interface Viewport {
  readonly from: number;
  readonly span: number;
  readonly topRow: number;
}

/** Everything. Clamping turns it into the horizon, whatever that is at the time. */
export const FIT: Viewport = { from: -Infinity, span: Infinity, topRow: 0 };

const DEEPEST_ZOOM = 1e6;
const SHORTEST_SPAN = 0.01;

function rowsInView({ horizon, plot, rowCount, readableRow }: Extent, span: number): number {
  const zoom = (horizon.to - horizon.from) / span;
  return Math.min(rowCount, Math.max(rowCount / zoom, plot.height / readableRow));
}

function clampSpan({ horizon }: Extent, span: number): number {
  const whole = horizon.to - horizon.from;
  return Math.min(whole, Math.max(span, whole / DEEPEST_ZOOM, SHORTEST_SPAN));
}

function clampViewport(layout: Extent, viewport: Viewport): Viewport {
  const span = clampSpan(layout, viewport.span);
  return {
    from: clamp(viewport.from, layout.horizon.from, layout.horizon.to - span),
    span,
    topRow: clamp(viewport.topRow, 0, layout.rowCount - rowsInView(layout, span)),
  };
}

function settle(layout: Extent, viewport: Viewport): Viewport {
  return viewport.span >= layout.horizon.to - layout.horizon.from ? FIT : clampViewport(layout, viewport);
}

/** Keeps what lies under the pixel (x, y) in its place. */
export function zoomAt(layout: Extent, viewport: Viewport, factor: number, x: number, y: number): Viewport {
  const { plot } = layout;
  const old = clampViewport(layout, viewport);
  const span = clampSpan(layout, old.span / factor);
  const across = clamp((x - plot.x) / plot.width, 0, 1);
  const down = clamp((y - plot.y) / plot.height, 0, 1);
  return settle(layout, {
    from: old.from + across * (old.span - span),
    span,
    topRow: old.topRow + down * (rowsInView(layout, old.span) - rowsInView(layout, span)),
  });
}

/** Moves the content by (dx, dy) pixels. */
export function panBy(layout: Extent, viewport: Viewport, dx: number, dy: number): Viewport {
  const { from, span, topRow } = clampViewport(layout, viewport);
  return settle(layout, {
    from: from - (dx / layout.plot.width) * span,
    span,
    topRow: topRow - (dy / layout.plot.height) * rowsInView(layout, span),
  });
}

/** Pans as little as it can to show a row between two places; the start wins if both do not fit. */
export function reveal(layout: Extent, viewport: Viewport, row: number, start: number, end: number): Viewport {
  const { from, span, topRow } = clampViewport(layout, viewport);
  const margin = span / 20;
  return settle(layout, {
    from: Math.min(Math.max(from, end + margin - span), start - margin),
    span,
    topRow: Math.min(Math.max(topRow, row + 1 - rowsInView(layout, span)), row),
  });
}

/** A viewport in pixels. */
export interface Projection {
  readonly from: number;
  readonly to: number;
  readonly topRow: number;
  /** Of time that is not folded away. */
  readonly pixelsPerTime: number;
  readonly rowHeight: number;
  x(time: number): number;
  timeAt(x: number): number;
  placeAt(x: number): number;
}

export function projectionOf(layout: Extent, viewport: Viewport): Projection {
  const { plot, scale = EVEN } = layout;
  const { from, span, topRow } = clampViewport(layout, viewport);
  const pixelsPerTime = plot.width / span;
  const placeAt = (x: number): number => from + (x - plot.x) / pixelsPerTime;
  return {
    from: scale.timeAt(from),
    to: scale.timeAt(from + span),
    topRow,
    pixelsPerTime,
    rowHeight: plot.height / rowsInView(layout, span),
    x: (time) => plot.x + (scale.placeOf(time) - from) * pixelsPerTime,
    timeAt: (x) => scale.timeAt(placeAt(x)),
    placeAt,
  };
}
