import { dayOf } from "../wording/dates.ts";
import { drawDateAxis } from "./draw_date_axis.ts";
import type { Drawing } from "./drawing.ts";
import { fitText } from "./fit_text.ts";
import type { Frame } from "./frame.ts";
import type { Box } from "./geometry.ts";
import { GAP } from "./layout.ts";
import type { LinePainter } from "./painter.ts";
import type { Scene } from "./scene.ts";
import type { Extent } from "./viewport.ts";

const TIME_RESOLUTION = 0.001;
const LABEL_STEPS = [1, 10, 100, 1000].flatMap((power) => [power, 2 * power, 5 * power]);

/** What the axes need of any kind of chart. */
interface Axes extends Pick<Drawing, "theme"> {
  readonly painter: LinePainter;
  readonly frame: Pick<Frame, "from" | "to" | "topRow" | "rowHeight" | "x" | "placeAt"> & {
    readonly scene: Pick<Scene, "words">;
    readonly layout: Extent;
  };
}

/** Labels stay between `left` and `right`, and out from under the box that is `covered`. */
export function drawTicks(
  { painter, frame, theme }: Axes,
  { left, right, covered }: { left: number; right: number; covered?: Box | null },
): void {
  const { plot, fontSize } = frame.layout;
  const { words } = frame.scene;
  const span = frame.to - frame.from;
  // Ticks between whole units, or between whole minutes, have longer labels.
  const unit = words.minute ?? 1;
  const widest = painter.measure(words.time(span < 10 * unit ? frame.to + 0.111 : Math.round(frame.to / unit) * unit));
  // A clock's steps are never shorter than asked for, and other steps may be.
  const spacing = words.minute ? widest + 2 * GAP : Math.max(72, 1.6 * widest + GAP);
  const count = Math.min(plot.width / spacing, span / TIME_RESOLUTION);

  let free = left;
  for (const tick of words.ticks(frame.from, frame.to, Math.max(2, count))) {
    const x = Math.round(frame.x(tick));
    painter.fill({ x, y: fontSize + GAP, width: 1, height: plot.y + plot.height - fontSize - GAP }, theme.grid);
    const label = words.time(tick);
    const half = painter.measure(label) / 2;
    if (x - half < free || x + half > right) continue;
    if (covered && x + half + 2 > covered.x && x - half - 2 < covered.x + covered.width) continue;
    painter.text(label, x, fontSize / 2 + GAP / 2, { color: theme.mutedText, align: "center" });
    free = x + half + GAP;
  }
  painter.fill({ x: plot.x, y: plot.y - 1, width: plot.width, height: 1 }, theme.rule);
}

export function drawTimeAxis(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  const { plot, fontSize, width } = frame.layout;
  const { dates } = frame.scene.words;
  // No calendar reaches as far as the largest times.
  if (dates && dayOf(2 * dates.secondsOf(frame.to)).year) return drawDateAxis(drawing, dates);
  painter.text("Time", plot.x - 1.5 * GAP, fontSize / 2 + GAP / 2, { color: theme.mutedText, align: "right" });
  drawTicks(drawing, { left: plot.x - GAP, right: Math.min(plot.x + plot.width + GAP, width) });
}

/** Calls back for the rows that have room for a line of text: all of them, or every so many, unless `stride` says. */
export function forEachLabelledRow({ frame }: Drawing, visit: (row: number, y: number) => void, stride?: number): void {
  const { plot, fontSize, rowCount } = frame.layout;
  const every = stride ?? LABEL_STEPS.find((step) => step * frame.rowHeight >= fontSize + 2) ?? rowCount;
  const last = Math.min(rowCount - 1, frame.rowAt(plot.y + plot.height));
  // Rows are mostly numbered from 1, so this gives round numbers.
  for (let row = Math.ceil((frame.rowAt(plot.y) + 1) / every) * every - 1; row <= last; row += every) {
    const y = frame.y(row) + frame.barOffset + frame.barHeight / 2;
    if (y - fontSize / 2 >= plot.y - GAP / 2 && y + fontSize / 2 <= plot.y + plot.height) visit(row, y);
  }
}

export function drawRowLabels(drawing: Drawing): void {
  const { painter, frame, theme, followed } = drawing;
  const { plot, gutter } = frame.layout;
  forEachLabelledRow(drawing, (row, y) => {
    const bold = frame.scene.grouping === "job" && row === followed;
    const label = fitText(frame.scene.rows[row].name, plot.x - gutter - 1.5 * GAP, painter.measure, bold);
    if (label) painter.text(label, plot.x - 1.5 * GAP, y, { color: theme.text, align: "right", bold });
  });
  if (frame.rowHeight < 16) return;
  const edges = new Set(frame.scene.centres.flatMap(({ first, end }) => [first, end]));
  for (const row of frame.rows) {
    const y = Math.round(frame.y(row + 1)) - 1;
    const color = edges.has(row + 1) ? theme.line : theme.grid;
    if (y >= plot.y && y < plot.y + plot.height) painter.fill({ ...plot, y, height: 1 }, color);
  }
}

/** Thin bars along the plot's edges that show which part of the whole is in view. */
export function drawScrollHints({ painter, frame, theme }: Axes): void {
  const { plot, horizon, rowCount, width } = frame.layout;
  const whole = horizon.to - horizon.from;
  const from = frame.placeAt(plot.x);
  const across = (frame.placeAt(plot.x + plot.width) - from) / whole;
  if (across < 0.999) {
    const length = Math.max(2 * GAP, across * plot.width);
    const x = plot.x + ((from - horizon.from) / (whole * (1 - across))) * (plot.width - length);
    painter.fill({ x, y: plot.y - 3, width: length, height: 3 }, theme.mutedText, 1.5);
  }
  const total = rowCount * frame.rowHeight;
  if (total > plot.height + 1) {
    const length = Math.max(2 * GAP, plot.height ** 2 / total);
    const y = plot.y + ((frame.topRow * frame.rowHeight) / (total - plot.height)) * (plot.height - length);
    painter.fill({ x: width - 4, y, width: 3, height: length }, theme.mutedText, 1.5);
  }
}
