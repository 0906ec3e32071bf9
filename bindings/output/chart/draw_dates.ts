import { colorOf } from "./colors.ts";
import { isFaded, type Drawing } from "./drawing.ts";
import { spanBox } from "./frame.ts";
import type { Point } from "./geometry.ts";
import { GAP, type MarkKind } from "./layout.ts";
import { shortNameOf } from "./short_names.ts";

const MARK_SIZE = 5.5;
/** A crowd of marks reads better, and paints faster, as plain ticks. */
const MOST_SHAPED_MARKS = 24;
/** In thinner rows, marks would hide the bars. */
const LEAST_MARKED_ROW = 3;

/** A release is a triangle that points at the time to come; a due date is a diamond. */
export function markShape(kind: MarkKind, x: number, y: number, size: number): Point[] {
  const top: Point = [x, y - size];
  const bottom: Point = [x, y + size];
  return kind === "release" ? [top, [x + 1.4 * size, y], bottom] : [top, [x + size, y], bottom, [x - size, y]];
}

/** In the view by machine: every job's dates above the plot, or those of the followed job alone. */
export function drawDateStrips(drawing: Drawing): void {
  const { painter, frame, theme, followed } = drawing;
  const { plot, strips } = frame.layout;
  const { jobs } = frame.scene.instance;

  for (const { kind, label, y } of strips) {
    painter.text(label, plot.x - 1.5 * GAP, y, { color: theme.mutedText, align: "right" });
    // Marks that would cover each other are drawn once, in grey and without a name.
    const cells = new Map<number, { job: number; time: number; shared: boolean }>();
    jobs.forEach(({ [kind]: time }, job) => {
      if (time === null || time < frame.from || time > frame.to || isFaded(drawing, job)) return;
      const cell = Math.round(frame.x(time) / MARK_SIZE);
      const first = cells.get(cell);
      if (first) first.shared = true;
      else cells.set(cell, { job, time, shared: false });
    });

    const marks = [...cells.values()].sort((a, b) => a.time - b.time);
    marks.forEach(({ job, time, shared }, index) => {
      const x = frame.x(time);
      const color = shared ? theme.rule : colorOf(frame.scene.instance, job);
      if (marks.length > MOST_SHAPED_MARKS) {
        painter.fill({ x: Math.round(x) - 1, y: Math.round(y) - 5, width: 2, height: 10 }, color);
        return;
      }
      painter.polygon(markShape(kind, x, y, MARK_SIZE), color, theme.mutedText);
      if (shared) return;
      const { words, instance } = frame.scene;
      const moment = kind === "due" ? words.end : words.time;
      const left = x + 2 * MARK_SIZE;
      const limit = index + 1 < marks.length ? frame.x(marks[index + 1].time) - GAP : plot.x + plot.width;
      if (limit - left <= GAP) return;
      const texts = job === followed ? [moment(time)] : [jobs[job].name, shortNameOf(instance, job)];
      const text = texts.find((one) => left + painter.measure(one) <= limit);
      if (text) painter.text(text, left, y, { color: theme.mutedText });
    });
  }
}

/** In the view by job, under the bars: a line while the job is in the shop, hatched from its due date on. */
export function drawJobSpans(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  const { instance, schedule, dues } = frame.scene;
  if (frame.rowHeight < LEAST_MARKED_ROW) return;
  for (const job of frame.rows) {
    const completion = schedule.completions[job];
    const { release } = instance.jobs[job];
    if (completion < frame.from || isFaded(drawing, job)) continue;
    if (release <= frame.to) {
      const stay = spanBox(frame, job, release, completion);
      painter.fill({ ...stay, y: stay.y + Math.floor(stay.height / 2), height: 1 }, theme.rule);
    }
    if (dues[job] < completion && dues[job] <= frame.to) {
      const late = spanBox(frame, job, dues[job], completion);
      const reach = Math.min(6, Math.floor(frame.barOffset * 0.7));
      painter.hatch({ ...late, y: late.y - reach, height: late.height + 2 * reach }, `${theme.late}99`);
    }
  }
}

/** In the view by job, over the bars: each row's own release and due date. */
export function drawJobDates(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  if (frame.rowHeight < LEAST_MARKED_ROW) return;
  const size = Math.min(MARK_SIZE, frame.rowHeight / 6);
  for (const job of frame.rows) {
    if (isFaded(drawing, job)) continue;
    for (const kind of ["release", "due"] as const) {
      const time = frame.scene.instance.jobs[job][kind];
      if (time === null || time < frame.from || time > frame.to) continue;
      const { y, height } = spanBox(frame, job, time, time);
      const x = Math.round(frame.x(time));
      const reach = Math.min(MARK_SIZE, frame.barOffset / 2);
      painter.fill({ x, y: y - reach, width: 1, height: height + 2 * reach }, theme.text);
      if (size >= 2) painter.polygon(markShape(kind, x + 0.5, y - reach, size), theme.text, theme.text);
    }
  }
}
