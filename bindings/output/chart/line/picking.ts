import { isInside, type Point } from "../geometry.ts";
import type { Step } from "../picking.ts";
import { departurePoint } from "./draw_trains.ts";
import { runBox, runPoints, type LineFrame } from "./frame.ts";
import { departureOf, routeOf, runAt, trainsBetween, type LineScene } from "./scene.ts";
import { isForward, sectionOf } from "./track.ts";

function distanceToLine([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
}

/** The run nearest to a pixel, within `reach`. A stop belongs to the run after it. */
export function runNear(frame: LineFrame, point: Point, reach: number): number | null {
  if (!isInside(frame.layout.plot, point)) return null;
  const { scene } = frame;
  const { timetable } = scene;
  const [from, to] = [frame.timeAt(point[0] - reach), frame.timeAt(point[0] + reach)];
  let nearest: number | null = null;
  let least = reach;
  for (const job of trainsBetween(scene, from, to)) {
    const [first] = routeOf(scene, job);
    const last = runAt(scene, timetable, job, to);
    for (let run = runAt(scene, timetable, job, from); run <= last; run++) {
      const points = runPoints(frame, run);
      const arrival: Point = [frame.x(run === first ? departureOf(scene, job) : timetable.ends[run - 1]), points[0][1]];
      const distance = Math.min(...points.map((to, at) => distanceToLine(point, points[at - 1] ?? arrival, to)));
      if (distance <= least) [nearest, least] = [run, distance];
    }
  }
  return nearest;
}

/** The train whose departure is nearest to a pixel, within `reach`. */
export function departureNear(frame: LineFrame, [x, y]: Point, reach: number): number | null {
  let nearest: number | null = null;
  let least = reach;
  for (const job of trainsBetween(frame.scene, frame.from, frame.to)) {
    const point = departurePoint(frame, job);
    const distance = Math.hypot(point[0] - x, point[1] - y);
    if (distance <= least && isInside(frame.layout.plot, point)) [nearest, least] = [job, distance];
  }
  return nearest;
}

export function sectionAt(frame: LineFrame, y: number): number | null {
  if (y < frame.layout.plot.y || y < frame.stationY(0)) return null;
  const section = frame.scene.track.line.sections.findIndex((_, section) => y <= frame.stationY(section + 1));
  return section < 0 ? null : section;
}

/** The station that is at a pixel of the map. Most of a low section stays the section's. */
export function stationOnMapAt(frame: LineFrame, x: number, y: number): number | null {
  const { map, fontSize } = frame.layout;
  const { line } = frame.scene.track;
  if (!map || line.inferred || Math.abs(x - map.x - map.width / 2) > fontSize) return null;
  const reach = Math.min(0.6 * fontSize, frame.rowHeight / 4);
  if (y < map.y - reach || y > map.y + map.height + reach) return null;
  const station = line.stations.findIndex((_, one) => Math.abs(frame.stationY(one) - y) <= reach);
  return station < 0 ? null : station;
}

/** The section whose track on the map is at a pixel. */
export function trackOnMapAt(frame: LineFrame, x: number, y: number): number | null {
  const { map, fontSize } = frame.layout;
  return map && isInside(map, [x, y]) && Math.abs(x - map.x - map.width / 2) <= fontSize ? sectionAt(frame, y) : null;
}

/** Where the keyboard starts: the earliest run in view, and one of the followed train if there is any. */
export function firstRunInView(frame: LineFrame, followed: number | null): number {
  const { starts } = frame.scene.timetable;
  const [first, end] = followed === null ? [0, starts.length] : routeOf(frame.scene, followed);
  let earliest: number | null = null;
  for (let run = first; run < end; run++) {
    if ((earliest === null || starts[run] < starts[earliest]) && runBox(frame, run)) earliest = run;
  }
  return earliest ?? first;
}

/** Up and down go along the train, Home and End to its ends, and left and right to other trains in the section. */
export function stepAlongLine(scene: LineScene, run: number, step: Step): number {
  const { track, timetable, instance } = scene;
  const [first, end] = routeOf(scene, instance.operations.job[run]);
  if (step === "first") return first;
  if (step === "last") return end - 1;
  if (step === "up" || step === "down") {
    const next = run + (isForward(track, run) === (step === "down") ? 1 : -1);
    return next >= first && next < end ? next : run;
  }
  const order = [...timetable.starts.keys()]
    .filter((other) => sectionOf(track, other) === sectionOf(track, run))
    .sort((a, b) => timetable.starts[a] - timetable.starts[b]);
  return order[order.indexOf(run) + (step === "next" ? 1 : -1)] ?? run;
}
