import { mix, rgbOf, type Rgb } from "./colors.ts";
import { isPale, paleRgb, type Drawing } from "./drawing.ts";

const HATCH_PERIOD = 6;
/** Bars at least this wide give up a pixel to stand apart from the next. */
const SEPARATED_WIDTH = 4;

/** Pixels between the stripes of hatching, and on them. */
interface Pixels {
  readonly plain: Uint32Array;
  readonly striped: Uint32Array;
}

function toPixel(color: Rgb): number {
  return 0xff000000 | ((color & 0xff) << 16) | (color & 0xff00) | (color >> 16);
}

/** Each job has two entries: in full colour, and then pale. */
function jobPixels(drawing: Drawing): Pixels {
  const { instance } = drawing.frame.scene;
  const count = instance.jobs.length;
  const plain = new Uint32Array(2 * count);
  const striped = new Uint32Array(2 * count);
  for (let job = 0; job < count; job++) {
    plain[2 * job] = toPixel(rgbOf(instance, job));
    striped[2 * job] = toPixel(mix(rgbOf(instance, job), 0, 0.45));
    plain[2 * job + 1] = striped[2 * job + 1] = toPixel(paleRgb(drawing, job));
  }
  return { plain, striped };
}

function drawLine(drawing: Drawing, operations: Int32Array, jobs: Pixels, { plain, striped }: Pixels): void {
  const { pixelsPerTime, scene, layout } = drawing.frame;
  const from = drawing.frame.placeAt(layout.plot.x);
  const hasPale = drawing.followed !== null || drawing.marks?.strong !== undefined;
  const { starts, ends } = scene.places;
  const { dues } = scene;
  const times = scene.schedule.ends;
  const jobOf = scene.instance.operations.job;
  const width = plain.length;
  plain.fill(0);
  striped.fill(0);
  for (let position = 0; position < operations.length; position++) {
    const operation = operations[position];
    const job = jobOf[operation];
    const left = Math.max(0, (starts[operation] - from) * pixelsPerTime + 0.5) | 0;
    let right = Math.min(width, Math.max(left + 1, (ends[operation] - from) * pixelsPerTime + 0.5)) | 0;
    if (right - left >= SEPARATED_WIDTH) right--;
    const due = times[operation] > dues[job] ? (scene.scale.placeOf(dues[job]) - from) * pixelsPerTime - 1 : width;
    const entry = 2 * job + (hasPale && isPale(drawing, operation) ? 1 : 0);
    for (let x = left; x < right; x++) {
      plain[x] = jobs.plain[entry];
      striped[x] = x >= due ? jobs.striped[entry] : jobs.plain[entry];
    }
  }
}

function copyLine({ plain, striped }: Pixels, buffer: Uint32Array, y: number): void {
  const offset = y * plain.length;
  buffer.set(plain, offset);
  for (let x = HATCH_PERIOD - 1 - (y % HATCH_PERIOD); x < plain.length; x += HATCH_PERIOD) {
    buffer[offset + x] = striped[x];
  }
}

/**
 * Writes bars straight into pixels: one line for each row, copied down the bar's height.
 * `rows` holds the operations in view for each of the frame's rows.
 */
export function drawDenseBars(drawing: Drawing, rows: readonly Int32Array[]): void {
  const { painter, frame } = drawing;
  const { plot } = frame.layout;
  const jobs = jobPixels(drawing);
  const line = { plain: new Uint32Array(plot.width), striped: new Uint32Array(plot.width) };

  painter.pixels?.(plot, (buffer) => {
    // From the bottom up, so that of rows that share a line of pixels only one is drawn.
    let drawnFrom = plot.height;
    for (let index = rows.length - 1; index >= 0; index--) {
      const top = Math.round(frame.y(frame.rows[index]) + frame.barOffset - plot.y);
      const bottom = Math.min(drawnFrom, top + Math.max(1, Math.ceil(frame.barHeight - 0.01)));
      if (rows[index].length === 0 || bottom <= Math.max(0, top)) continue;
      drawLine(drawing, rows[index], jobs, line);
      drawnFrom = Math.max(0, top);
      for (let y = drawnFrom; y < bottom; y++) copyLine(line, buffer, y);
    }
  });
}
