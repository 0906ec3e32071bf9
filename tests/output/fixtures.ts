import { createFrame } from "../../bindings/output/chart/frame.ts";
import { drawGantt } from "../../bindings/output/chart/gantt.ts";
import { horizonOf } from "../../bindings/output/chart/horizon.ts";
import { createLayout } from "../../bindings/output/chart/layout.ts";
import { createScene } from "../../bindings/output/chart/scene.ts";
import { LIGHT } from "../../bindings/output/chart/theme.ts";
import { FIT } from "../../bindings/output/chart/viewport.ts";

export const FONT_SIZE = 12;
export const measure = (text, bold = false) => Array.from(text).length * (bold ? 7 : 6);

/** Jobs are `{ name, due, release, bars: [[machine, start, end], ...] }`. */
export function plan(machineCount, jobs) {
  const bars = jobs.flatMap(({ bars }, job) => bars.map(([machine, start, end]) => ({ job, machine, start, end })));
  let next = 0;
  const instance = {
    name: "Plan",
    machines: Array.from({ length: machineCount }, (_, machine) => ({ name: `M${machine + 1}`, headway: 0 })),
    jobs: jobs.map(({ name, due = null, release = 0, weight = 1, bars }, job) => ({
      name: name ?? `J${job + 1}`,
      release,
      due,
      weight,
      firstOperation: (next += bars.length) - bars.length,
      operationCount: bars.length,
    })),
    operations: {
      job: Int32Array.from(bars, (bar) => bar.job),
      machine: Int32Array.from(bars, (bar) => bar.machine),
      duration: Float64Array.from(bars, (bar) => bar.end - bar.start),
      dwell: new Float64Array(bars.length),
      release: new Float64Array(bars.length),
    },
  };
  const completions = Float64Array.from(jobs, (job) => job.bars.at(-1)[2]);
  const tardiness = completions.map((completion, job) => Math.max(0, completion - (jobs[job].due ?? Infinity)));
  const total = tardiness.reduce((sum, late) => sum + late, 0);
  const schedule = {
    objective: "tardiness",
    value: total,
    lowerBound: 0,
    optimal: false,
    totalTardiness: total,
    makespan: Math.max(...completions),
    lateJobs: tardiness.filter((late) => late > 0).length,
    starts: Float64Array.from(bars, (bar) => bar.start),
    ends: Float64Array.from(bars, (bar) => bar.end),
    completions,
    tardiness,
  };
  return { instance, schedule };
}

/** Chair is 3 late. Nothing runs on M2. */
export const SMALL = plan(3, [
  {
    name: "Chair",
    due: 7,
    bars: [
      [0, 3, 6],
      [2, 6, 10],
    ],
  },
  {
    name: "Table",
    due: 9,
    bars: [
      [0, 0, 3],
      [2, 3, 5],
    ],
  },
]);

/** Every job runs down all machines, one step behind the job before it. */
export function staircase(jobCount, machineCount, name = (job) => `Job ${job + 1}`) {
  const job = (_, index) => ({
    name: name(index),
    release: index,
    due: machineCount * 10 + index * 3,
    bars: Array.from({ length: machineCount }, (_, step) => [step, (index + step) * 10, (index + step + 1) * 10]),
  });
  return plan(machineCount, Array.from({ length: jobCount }, job));
}

export function frameOf({ instance, schedule }, { grouping = "machine", width = 800, height = 400, view, folds } = {}) {
  const scene = createScene(instance, schedule, grouping, folds);
  const layout = createLayout(scene, horizonOf(instance, schedule), { width, height, fontSize: FONT_SIZE, measure });
  return createFrame(scene, layout, view?.(layout) ?? FIT);
}

/** What `draw` asks of its painter. */
export function recorded(draw) {
  const drawn = {
    fills: [],
    hatches: [],
    texts: [],
    lines: [],
    strokes: [],
    polygons: [],
    outlines: [],
    pixels: null,
  };
  let clip = null;
  const painter = {
    measure,
    fill: (box, color) => drawn.fills.push({ ...box, color }),
    outline: (box) => drawn.outlines.push(box),
    hatch: (box) => drawn.hatches.push(box),
    line(points, stroke) {
      drawn.lines.push(points);
      drawn.strokes.push(stroke);
    },
    polygon: (points) => drawn.polygons.push(points),
    text(text, x, y, { align = "left", bold, scale = 1, turned }) {
      const size = [scale * measure(text, bold), scale * FONT_SIZE];
      const [width, height] = turned ? size.reverse() : size;
      const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
      const top = Math.max(y - height / 2, clip?.y ?? -Infinity);
      const bottom = Math.min(y + height / 2, clip ? clip.y + clip.height : Infinity);
      if (top < bottom) drawn.texts.push({ text, left, right: left + width, top, bottom });
    },
    pixels: (box, draw) => draw((drawn.pixels = new Uint32Array(box.width * box.height))),
    clipped(box, draw) {
      clip = box;
      draw();
      clip = null;
    },
  };
  draw(painter);
  return drawn;
}

export function record(frame, { followed = null, active = null, marks } = {}) {
  return recorded((painter) => drawGantt({ painter, frame, theme: LIGHT, followed, active, marks }));
}
