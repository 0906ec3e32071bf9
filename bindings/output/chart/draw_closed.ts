/** The time in which no work can be planned: closed time, and the past. */

import type { Calendar } from "./calendar.ts";
import { cssColor } from "./colors.ts";
import type { Drawing } from "./drawing.ts";
import type { Frame } from "./frame.ts";
import type { Box } from "./geometry.ts";

/** Thinner rows are shaded together, where the whole shop is closed. */
const LEAST_SHADED_ROW = 4;
/** The more bands there are, the wider a closed stretch must be to be shown. This bounds the number of shapes. */
const BANDS_PER_PIXEL = 8;
/** Shorter closed stretches, in pixels, would only be flicker. */
const NARROWEST_CLOSED = 3;
const VEIL = "d0";
const PAST_VEIL = "80";

/** From left to right in whole pixels, between two times and within view. */
export function closedSpans(
  frame: Frame,
  calendar: Calendar,
  from: number,
  to: number,
  narrowest = NARROWEST_CLOSED,
): [left: number, right: number][] {
  return calendar
    .closedBetween(Math.max(from, frame.from), Math.min(to, frame.to), narrowest / frame.pixelsPerTime)
    .map(([start, end]): [number, number] => [Math.round(frame.x(start)), Math.round(frame.x(end))])
    .filter(([left, right]) => left < right);
}

interface Band {
  readonly calendar: Calendar | null;
  readonly first: number;
  end: number;
}

/** Neighbouring rows with one calendar make one band. */
function bandsOf({ scene, rows, rowHeight, layout }: Frame): Band[] {
  const { byMachine, shop } = scene.calendars;
  if (scene.grouping === "job" || rowHeight < LEAST_SHADED_ROW)
    return [{ calendar: shop, first: 0, end: layout.rowCount }];
  const bands: Band[] = [];
  for (const row of rows) {
    const calendar = byMachine[scene.machines[row]];
    const last = bands.at(-1);
    if (last?.calendar === calendar) last.end = row + 1;
    else bands.push({ calendar, first: row, end: row + 1 });
  }
  return bands;
}

/** As a veil it lies over a crowd of bars, and so shows all their pauses at once. */
export function drawClosedTime({ painter, frame, theme }: Drawing, isVeil: boolean): void {
  const { plot } = frame.layout;
  const bands = bandsOf(frame);
  const narrowest = Math.max(NARROWEST_CLOSED, bands.length / BANDS_PER_PIXEL);
  const edge = (row: number): number => Math.round(Math.max(plot.y, Math.min(frame.y(row), plot.y + plot.height)));
  for (const { calendar, first, end } of bands) {
    if (!calendar) continue;
    for (const [left, right] of closedSpans(frame, calendar, frame.from, frame.to, narrowest)) {
      const box = { x: left, y: edge(first), width: right - left, height: edge(end) - edge(first) };
      painter.fill(box, isVeil ? theme.closed + VEIL : theme.closed);
    }
  }
}

/** The parts of a box that are left between closed spans. */
export function piecesOf(box: Box, closed: readonly (readonly [number, number])[]): Box[] {
  const edges = [box.x, ...closed.flat(), box.x + box.width];
  return Array.from({ length: closed.length + 1 }, (_, piece) => ({
    ...box,
    x: edges[2 * piece],
    width: Math.min(edges[2 * piece + 1], box.x + box.width) - edges[2 * piece],
  })).filter(({ width }) => width > 0);
}

export function drawPast({ painter, frame, theme }: Drawing): void {
  const { plot } = frame.layout;
  const { now } = frame.scene.instance;
  if (now === undefined || now < frame.from) return;
  const x = Math.round(frame.x(Math.min(now, frame.to)));
  painter.fill({ ...plot, width: x - plot.x }, cssColor(theme.surface) + PAST_VEIL);
}

/** Its label stands in a strip of its own above the plot. */
export function drawNow({ painter, frame, theme }: Drawing): void {
  const { plot, nowY, fontSize } = frame.layout;
  const { instance, words } = frame.scene;
  const { now } = instance;
  if (now === undefined || nowY === null || now < frame.from || now > frame.to) return;
  const label = `Now, ${words.time(now)}`;
  const width = painter.measure(label, true);
  const x = Math.round(frame.x(now));
  const top = Math.round(nowY - fontSize / 2);
  painter.fill({ x: x - 1, y: top, width: 2, height: plot.y + plot.height - top }, theme.accent);
  const left = x + 5 + width <= frame.layout.width ? x + 5 : x - 5 - width;
  if (left >= 0) painter.text(label, left, nowY, { color: theme.accent, bold: true });
}
