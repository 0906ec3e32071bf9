import { colorOf, cssColor } from "../colors.ts";
import { boxAround, isInside, type Box, type Point } from "../geometry.ts";
import type { Stroke } from "../painter.ts";
import { drawSpot, faint, inkOf, isFaded, type HeldTrain, type LineDrawing } from "./drawing.ts";
import { holdLine, runBox, runLine, runPoints, type LineFrame } from "./frame.ts";
import { trainPath } from "./paths.ts";
import { departureOf, readyAt, routeOf, runAt, type Times } from "./scene.ts";

/** Opacities: beside a followed train, and beside other things that stand out. */
const FADED = 0.2;
const RECEDING = 0.4;
/** In pixels. A shorter wait would be a speck. */
const SHORTEST_WAIT = 2;

function drawPath({ painter, frame }: LineDrawing, times: Times, job: number, stroke: Stroke, shift = 0): void {
  const points = trainPath(frame, times, job, { shift });
  if (points.length > 0) painter.line(points, stroke);
}

function differs({ scene }: LineFrame, other: Times, job: number): boolean {
  const { starts, ends } = scene.timetable;
  const [first, end] = routeOf(scene, job);
  for (let operation = first; operation < end; operation++) {
    const change =
      Math.abs(other.starts[operation] - starts[operation]) + Math.abs(other.ends[operation] - ends[operation]);
    if (change > 1e-6) return true;
  }
  return false;
}

export function trainsThatDiffer(frame: LineFrame, earlier: Times | null | undefined): Set<number> {
  return new Set(earlier && [...frame.scene.instance.jobs.keys()].filter((job) => differs(frame, earlier, job)));
}

/** The followed train, and the one that is pointed at. */
export function isInQuestion({ frame, followed, active }: LineDrawing, job: number): boolean {
  return job === followed || (typeof active === "number" && frame.scene.instance.operations.job[active] === job);
}

function isDetailed(drawing: LineDrawing, job: number): boolean {
  return isInQuestion(drawing, job) || (!drawing.isSketch && !isFaded(drawing, job));
}

/** Under the trains: where they were before a change, and where they wish to be. */
export function drawOtherPaths(drawing: LineDrawing): void {
  const { frame, earlier, lineWidth, isCrowded, marks } = drawing;
  const { wished, instance } = frame.scene;
  for (const job of instance.jobs.keys()) {
    if (!isDetailed(drawing, job)) continue;
    const ink = inkOf(drawing, job);
    if (earlier && drawing.reached.has(job)) {
      drawPath(drawing, earlier, job, { color: faint(ink, 0.2), width: 2.4 * lineWidth });
    }
    if (wished && differs(frame, wished, job)) {
      const opacity = isInQuestion(drawing, job) ? 1 : isCrowded || marks?.strong ? RECEDING : 0.75;
      drawPath(drawing, wished, job, { color: faint(ink, opacity), width: Math.max(1, lineWidth / 2), dashed: true });
    }
  }
}

/** A bar along the station's line, cut to the plot. */
function waitBox({ frame, lineWidth }: LineDrawing, operation: number, from: number, to: number): Box | null {
  const { plot } = frame.layout;
  const [x, right] = [frame.x(Math.max(from, frame.from)), frame.x(Math.min(to, frame.to))];
  const y = frame.stationY(frame.scene.track.origins[operation]);
  if (right - x < SHORTEST_WAIT || !isInside(plot, [plot.x, y])) return null;
  return { x, y: y - 1.3 * lineWidth, width: right - x, height: 2.6 * lineWidth };
}

/** The waits of a train that are in view. */
export function waitsOf(drawing: LineDrawing, job: number): { box: Box; length: number }[] {
  const { scene, from, to } = drawing.frame;
  const { timetable } = scene;
  const waits = [];
  const last = runAt(scene, timetable, job, to);
  for (let operation = runAt(scene, timetable, job, from); operation <= last; operation++) {
    const [ready, start] = [readyAt(scene, operation), timetable.starts[operation]];
    const box = start > ready && waitBox(drawing, operation, ready, start);
    if (box) waits.push({ box, length: start - ready });
  }
  return waits;
}

/** Runs that follow each other are one line, so that the stops between them are drawn too. */
function drawRuns({ painter, frame }: LineDrawing, job: number, mask: Uint8Array, stroke: Stroke): void {
  const { scene, from, to } = frame;
  const last = runAt(scene, scene.timetable, job, to);
  let points: Point[] = [];
  for (let operation = runAt(scene, scene.timetable, job, from); operation <= last + 1; operation++) {
    if (operation <= last && mask[operation]) points.push(...runPoints(frame, operation));
    else if (points.length > 0) {
      painter.line(points, stroke);
      points = [];
    }
  }
}

/** A hollow bar just short of the station. */
function drawHolds(drawing: LineDrawing, job: number, color: string): void {
  const { painter, frame, theme, lineWidth, taken } = drawing;
  const { scene, from, to } = frame;
  const last = runAt(scene, scene.timetable, job, to);
  for (let operation = runAt(scene, scene.timetable, job, from); operation <= last; operation++) {
    const points = holdLine(frame, operation);
    if (points.length === 0) continue;
    const [[x, y], [right]] = points;
    const box = { x, y: y - 1.5 * lineWidth, width: Math.max(3 * lineWidth, right - x), height: 3 * lineWidth };
    painter.fill(box, cssColor(theme.surface));
    painter.outline(box, { color, width: Math.max(1, 0.75 * lineWidth) });
    taken.reserve(box);
  }
}

function drawTrain(drawing: LineDrawing, job: number): void {
  const { painter, theme, marks, followed, held, lineWidth, paths, isCrowded, taken } = drawing;
  const color = inkOf(drawing, job);
  const isUnreached = drawing.reached.size > 0 && !drawing.reached.has(job) && !isInQuestion(drawing, job);
  const isPale = marks?.strong ? job !== followed : isFaded(drawing, job) || isUnreached || (held && held.job !== job);
  const width = isInQuestion(drawing, job) ? lineWidth + 1.25 : lineWidth;
  if (marks?.outlined) drawRuns(drawing, job, marks.outlined, { color: theme.text, width: 1.8 * width + 0.5 });
  const opacity = isFaded(drawing, job) ? FADED : RECEDING;
  const path = paths.get(job);
  if (path?.length) painter.line(path, { color: isPale ? faint(color, opacity) : color, width });
  if (isPale && marks?.strong) drawRuns(drawing, job, marks.strong, { color, width });
  if (!isDetailed(drawing, job)) return;
  drawHolds(drawing, job, color);
  for (const { box } of waitsOf(drawing, job)) {
    painter.fill(box, color);
    if (!isCrowded) taken.reserve(box);
  }
}

/** A glow along the critical path. Where one train hands the section to another, a dashed line leads across. */
function drawCriticalPath({ painter, frame, theme, lineWidth }: LineDrawing, path: Int32Array): void {
  const jobOf = frame.scene.instance.operations.job;
  let points: Point[] = [];
  path.forEach((run, place) => {
    const [, end] = runLine(frame, run);
    const next = path.at(place + 1);
    points.push(...runPoints(frame, run));
    if (next !== undefined && jobOf[next] === jobOf[run]) return;
    painter.line(points, { color: faint(theme.accent, 0.3), width: 3 * lineWidth + 5 });
    points = [];
    if (next === undefined || !runBox(frame, next)) return;
    painter.line([end, runLine(frame, next)[0]], { color: theme.accent, width: lineWidth, dashed: true });
  });
}

export function drawTrains(drawing: LineDrawing): void {
  const { painter, frame, theme, trains, marks, active, held, lineWidth } = drawing;
  if (marks?.chain) drawCriticalPath(drawing, marks.chain.operations);
  for (const job of trains) if (!isInQuestion(drawing, job)) drawTrain(drawing, job);
  for (const job of trains) if (isInQuestion(drawing, job)) drawTrain(drawing, job);
  if (typeof active !== "number" || held || !runBox(frame, active)) return;
  const run = runPoints(frame, active);
  painter.line(run, { color: theme.text, width: lineWidth + 5 });
  painter.line(run, {
    color: colorOf(frame.scene.instance, frame.scene.instance.operations.job[active]),
    width: lineWidth + 1.5,
  });
}

export function departurePoint(frame: LineFrame, job: number, delay = 0): Point {
  return [frame.x(departureOf(frame.scene, job) + delay), frame.stationY(frame.scene.track.line.origins[job])];
}

export function drawHandles(drawing: LineDrawing): void {
  const { frame, theme, trains, lineWidth, taken } = drawing;
  for (const job of trains) {
    const point = departurePoint(frame, job);
    if (!isDetailed(drawing, job) || !isInside(frame.layout.plot, point)) continue;
    const radius = 2 * lineWidth + (isInQuestion(drawing, job) ? 4 : 2);
    drawSpot(drawing, point, radius, { fill: inkOf(drawing, job), edge: cssColor(theme.surface) });
    taken.reserve(boxAround(point, 2 * radius));
  }
}

/** The path that the train would wish for if it were dropped here. */
export function drawHeldTrain(drawing: LineDrawing, { job, delay }: HeldTrain): void {
  const { painter, frame, theme, lineWidth } = drawing;
  const { wished, timetable } = frame.scene;
  const stroke = { color: theme.accent, width: lineWidth + 1 };
  const point = departurePoint(frame, job, delay);
  drawPath(drawing, wished ?? timetable, job, { ...stroke, dashed: true }, delay);
  painter.line([departurePoint(frame, job), point], stroke);
  drawSpot(drawing, point, 2 * lineWidth + 4, { fill: inkOf(drawing, job), edge: theme.accent });
}
