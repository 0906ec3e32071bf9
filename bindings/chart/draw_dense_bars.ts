import { mix, type Rgb } from "./colors.ts";
import { isFaded, shownRgb, type Drawing } from "./drawing.ts";

const HATCH_PERIOD = 6;
/** Bars at least this wide give up a pixel to stand apart from the next. */
const SEPARATED_WIDTH = 4;

function toPixel(color: Rgb): number {
  return (0xff000000 | ((color & 0xff) << 16) | (color & 0xff00) | (color >> 16)) >>> 0;
}

/**
 * Writes bars straight into pixels: one line for each row, copied down the bar's height.
 * `rows` holds the operations in view for each of the frame's rows.
 */
export function drawDenseBars(drawing: Drawing, rows: readonly Int32Array[]): void {
  const { painter, frame } = drawing;
  const { from, pixelsPerTime } = frame;
  const { plot } = frame.layout;
  const { width, height } = plot;
  const { instance, schedule, dues } = frame.scene;
  const { starts, ends } = schedule;
  const jobOf = instance.operations.job;

  const plain = new Uint32Array(dues.length);
  const hatched = new Uint32Array(dues.length);
  const line = new Uint32Array(width);
  const hatchLine = new Uint32Array(width);

  function drawLine(operations: Int32Array): void {
    line.fill(0);
    hatchLine.fill(0);
    for (let position = 0; position < operations.length; position++) {
      const operation = operations[position];
      const job = jobOf[operation];
      if (plain[job] === 0) {
        const color = shownRgb(drawing, job);
        plain[job] = toPixel(color);
        hatched[job] = toPixel(isFaded(drawing, job) ? color : mix(color, 0, 0.45));
      }
      const left = Math.max(0, (starts[operation] - from) * pixelsPerTime + 0.5) | 0;
      let right = Math.min(width, Math.max(left + 1, (ends[operation] - from) * pixelsPerTime + 0.5)) | 0;
      if (right - left >= SEPARATED_WIDTH) right--;
      const due = ends[operation] > dues[job] ? (dues[job] - from) * pixelsPerTime - 1 : Infinity;
      for (let x = left; x < right; x++) {
        line[x] = plain[job];
        hatchLine[x] = x >= due ? hatched[job] : plain[job];
      }
    }
  }

  painter.pixels(plot, (buffer) => {
    rows.forEach((operations, index) => {
      drawLine(operations);
      const top = Math.round(frame.y(frame.rows[index]) + frame.barOffset - plot.y);
      const bottom = Math.min(height, top + Math.max(1, Math.ceil(frame.barHeight - 0.01)));
      for (let y = Math.max(0, top); y < bottom; y++) {
        buffer.set(line, y * width);
        for (let x = HATCH_PERIOD - 1 - (y % HATCH_PERIOD); x < width; x += HATCH_PERIOD) {
          buffer[y * width + x] = hatchLine[x];
        }
      }
    });
  });
}
