import { cssColor, HATCH_ON_JOB, rgbOf } from "./colors.ts";
import { drawDenseBars } from "./draw_dense_bars.ts";
import { drawThinnedBars } from "./draw_thinned_bars.ts";
import { isPale, paleRgb, type Drawing } from "./drawing.ts";
import { barBox, spanBox } from "./frame.ts";
import { operationsBetween } from "./scene.ts";

/** With more bars than this in view, drawing each as a shape would miss frames. */
const MOST_SHAPES = 500;
/** Low bars come in crowds, and a plain rectangle is far cheaper to paint. */
const LOWEST_ROUNDED = 22;

export function drawBar(drawing: Drawing, operation: number): void {
  const { painter, frame } = drawing;
  const { instance, schedule, dues, rowOf } = frame.scene;
  const job = instance.operations.job[operation];
  const box = barBox(frame, operation);
  const pale = isPale(drawing, operation);
  painter.fill(
    box,
    cssColor(pale ? paleRgb(drawing, job) : rgbOf(instance, job)),
    frame.barHeight >= LOWEST_ROUNDED ? Math.min(3, box.width / 4) : 0,
  );

  const end = schedule.ends[operation];
  if (end <= dues[job] || dues[job] > frame.to || pale) return;
  painter.hatch(spanBox(frame, rowOf[operation], Math.max(dues[job], schedule.starts[operation]), end), HATCH_ON_JOB);
}

export function drawBars(drawing: Drawing): void {
  const { frame } = drawing;
  const rows = frame.rows.map((row) => operationsBetween(frame.scene, row, frame.from, frame.to));
  if (rows.reduce((count, operations) => count + operations.length, 0) > MOST_SHAPES) {
    if (drawing.painter.pixels) drawDenseBars(drawing, rows);
    else for (const operations of rows) drawThinnedBars(drawing, operations);
    return;
  }
  for (const operations of rows) for (const operation of operations) drawBar(drawing, operation);
}
