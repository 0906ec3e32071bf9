import { clamp, type Box, type Point } from "../geometry.ts";
import { GAP } from "../layout.ts";
import { holdLine, type LineFrame } from "./frame.ts";
import { Polyline } from "./polyline.ts";
import { levelAt, routeOf, runAt, trainsBetween, type Times } from "./scene.ts";

/** In pixels. Where several sections fit into this height, a path has one run for all of them. */
const FINEST_DETAIL = 4;
const HURRIED_DETAIL = 12;

/** Slides a line's end along it to the plot's side. Deep zoom would otherwise give millions of dashes. */
function cutToPlot({ x, width }: Box, end: Point, towards: Point): Point {
  const cut = clamp(end[0], x - GAP, x + width + GAP);
  if (cut === end[0] || towards[0] === end[0]) return end;
  return [cut, end[1] + ((towards[1] - end[1]) * (cut - end[0])) / (towards[0] - end[0])];
}

/** A train's runs from the first to the last that come into view between two times. None if `first > last`. */
function runsInView(frame: LineFrame, times: Times, job: number, from: number, to: number): [number, number] {
  const { scene } = frame;
  const { origins, destinations } = scene.track;
  const { y, height } = frame.layout.plot;
  const isHidden = (run: number): boolean => {
    const start = frame.stationY(origins[run]);
    const end = frame.stationY(destinations[run]);
    return Math.max(start, end) < y - GAP || Math.min(start, end) > y + height + GAP;
  };
  let first = runAt(scene, times, job, from);
  let last = runAt(scene, times, job, to);
  while (first <= last && isHidden(first)) first++;
  while (first < last && isHidden(last)) last--;
  return [first, last];
}

interface PathOptions {
  /** Draws it that much later. */
  readonly shift?: number;
  readonly isHurried?: boolean;
}

/** The part of a train's path that is in view, with its stops. */
export function trainPath(frame: LineFrame, times: Times, job: number, options: PathOptions = {}): Point[] {
  const { origins, destinations } = frame.scene.track;
  const { starts, ends } = times;
  const { shift = 0, isHurried = false } = options;
  const [first, end] = routeOf(frame.scene, job);
  const [from, to] = [frame.from - shift, frame.to - shift];
  if (!(starts[first] <= to && ends[end - 1] >= from)) return [];
  const [entering, leaving] = runsInView(frame, times, job, from, to);
  if (entering > leaving) return [];

  const line = new Polyline();
  const add = (time: number, station: number): void => line.add(frame.x(time + shift), frame.stationY(station));
  const arrive = (run: number): void => {
    if (times === frame.scene.timetable && shift === 0) {
      for (const [x, y] of holdLine(frame, run)) line.add(x, y);
    }
    add(ends[run], destinations[run]);
  };
  if (starts[entering] > from && entering > first) add(Math.max(from, ends[entering - 1]), origins[entering]);
  const detail = isHurried && frame.rowHeight < FINEST_DETAIL ? HURRIED_DETAIL : FINEST_DETAIL;
  const stride = Math.max(1, Math.floor(detail / frame.rowHeight));
  for (let run = entering; run < leaving; run += stride) {
    add(starts[run], origins[run]);
    if (stride === 1) arrive(run);
  }
  add(starts[leaving], origins[leaving]);
  if (starts[leaving] <= to) arrive(leaving);

  const points = line.points();
  if (points.length === 0) return points;
  const { plot } = frame.layout;
  points[0] = cutToPlot(plot, points[0], points[1]);
  points[points.length - 1] = cutToPlot(plot, points[points.length - 1], points[points.length - 2]);
  return points;
}

/** The trains that can be seen, with their paths. One that only waits to depart has an empty path. */
export function pathsInView(frame: LineFrame, isHurried: boolean): Map<number, Point[]> {
  const { scene, layout, from, to } = frame;
  const paths = new Map<number, Point[]>();
  for (const job of trainsBetween(scene, from, to)) {
    const path = trainPath(frame, scene.timetable, job, { isHurried });
    const seen: Point[] = [[0, frame.y(levelAt(scene, job, from))], ...path];
    const isAbove = seen.every(([, y]) => y < layout.plot.y);
    if (!isAbove && seen.some(([, y]) => y <= layout.plot.y + layout.plot.height)) paths.set(job, path);
  }
  return paths;
}
