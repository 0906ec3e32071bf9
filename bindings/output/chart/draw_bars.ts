import { machinesOf } from "../choices.ts";
import { cssColor, HATCH_ON_JOB, mix, rgbOf } from "./colors.ts";
import { closedSpans, drawClosedTime, piecesOf } from "./draw_closed.ts";
import { drawDenseBars } from "./draw_dense_bars.ts";
import { drawThinnedBars } from "./draw_thinned_bars.ts";
import { isPale, paleRgb, type Drawing } from "./drawing.ts";
import { barBox, spanBox, type Frame } from "./frame.ts";
import type { Box } from "./geometry.ts";
import { bisect, operationsBetween } from "./scene.ts";

/** With more bars than this in view, drawing each as a shape would miss frames. */
const MOST_SHAPES = 500;
/** Among more, hardly a setup is as wide as a pixel. */
const MOST_WITH_SETUPS = 3000;
/** Low bars come in crowds, and a plain rectangle is far cheaper to paint. */
const LOWEST_ROUNDED = 22;
export const SETUP_FADE = 0.5;

/** A band along the middle of a box. */
function slimmed(box: Box, share: number, least: number): Box {
  const height = Math.min(box.height, Math.max(least, Math.round(share * box.height)));
  return { ...box, y: box.y + Math.round((box.height - height) / 2), height };
}

export const setupShape = (box: Box): Box => slimmed(box, 0.45, 4);
export const pauseShape = (box: Box): Box => slimmed(box, 0.1, 2);

/** Where an operation's machine is closed between two times. One that cannot pause is never closed in. */
export function pausesOf(frame: Frame, operation: number, from: number, to: number): [number, number][] {
  const { instance, schedule, calendars } = frame.scene;
  const machine = machinesOf(instance, schedule)[operation];
  const calendar = calendars.byMachine[machine];
  const runsThrough = instance.machines[machine].pauses === false && from === schedule.starts[operation];
  return calendar && !runsThrough ? closedSpans(frame, calendar, from, to) : [];
}

export function drawBar(drawing: Drawing, operation: number): void {
  const { painter, frame } = drawing;
  const { instance, schedule, dues, rowOf } = frame.scene;
  const job = instance.operations.job[operation];
  const [start, end] = [schedule.starts[operation], schedule.ends[operation]];
  const box = barBox(frame, operation);
  const pale = isPale(drawing, operation);
  const color = cssColor(pale ? paleRgb(drawing, job) : rgbOf(instance, job));
  const isLate = end > dues[job] && dues[job] <= frame.to && !pale;
  const late = isLate ? spanBox(frame, rowOf[operation], Math.max(dues[job], start), end) : null;

  const pauses = pausesOf(frame, operation, start, end);
  if (pauses.length > 0) painter.fill(pauseShape(box), color);
  for (const piece of pauses.length > 0 ? piecesOf(box, pauses) : [box]) {
    painter.fill(piece, color, frame.barHeight >= LOWEST_ROUNDED ? Math.min(3, piece.width / 4) : 0);
    const right = piece.x + piece.width;
    const x = late ? Math.max(piece.x, Math.min(late.x, box.x + box.width - 2)) : right;
    if (x < right) painter.hatch({ ...piece, x, width: right - x }, HATCH_ON_JOB);
  }
}

function drawSetups(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  const { scene } = frame;
  const { setups } = scene.schedule;
  if (!setups || scene.grouping === "job") return;
  for (const row of frame.rows) {
    const all = scene.operationsOf(row);
    for (const operation of all.subarray(bisect(all, setups.ends, frame.from), bisect(all, setups.starts, frame.to))) {
      const [from, to] = [setups.starts[operation], setups.ends[operation]];
      if ((to - from) * frame.pixelsPerTime < 1) continue;
      const job = scene.instance.operations.job[operation];
      const rgb = isPale(drawing, operation) ? paleRgb(drawing, job) : rgbOf(scene.instance, job);
      const box = setupShape(spanBox(frame, row, from, to));
      // One pixel more joins it to its bar.
      for (const piece of piecesOf({ ...box, width: box.width + 1 }, pausesOf(frame, operation, from, to))) {
        painter.fill(piece, cssColor(mix(rgb, theme.surface, SETUP_FADE)));
      }
    }
  }
}

/** The operations in view for each of the frame's rows. */
export interface BarsInView {
  readonly rows: readonly Int32Array[];
  readonly count: number;
  readonly isCrowd: boolean;
}

export function barsInView(frame: Frame): BarsInView {
  const rows = frame.rows.map((row) => operationsBetween(frame.scene, row, frame.from, frame.to));
  const count = rows.reduce((sum, operations) => sum + operations.length, 0);
  return { rows, count, isCrowd: count > MOST_SHAPES };
}

export function drawBars(drawing: Drawing, { rows, count, isCrowd }: BarsInView): void {
  if (count <= MOST_WITH_SETUPS) drawSetups(drawing);
  if (!isCrowd) {
    for (const operations of rows) for (const operation of operations) drawBar(drawing, operation);
    return;
  }
  if (drawing.painter.pixels) drawDenseBars(drawing, rows);
  else for (const operations of rows) drawThinnedBars(drawing, operations);
  drawClosedTime(drawing, true);
}
