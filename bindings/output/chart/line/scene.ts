import type { Conflict, Instance, Overload, Passing, Schedule, Traffic } from "../../../api/types.ts";
import { vocabularyOf, type Vocabulary } from "../../wording/vocabulary.ts";
import { trackOf, type Track } from "./track.ts";
import { timetableOf, type Timetable } from "../timing.ts";

/** When each operation runs. */
export type Times = Pick<Schedule, "starts" | "ends">;
/** The timetable as wished, or as resolved. */
export type Phase = "before" | "after";

/** Trains on a line, and what happens between them. */
export interface LineScene {
  readonly instance: Instance;
  readonly track: Track;
  readonly words: Vocabulary;
  readonly timetable: Timetable;
  /** What each train would do with the line to itself, where that is known and not what is shown anyway. */
  readonly wished: Times | null;
  readonly conflicts: readonly Conflict[];
  readonly passings: readonly Passing[];
  readonly overloads: readonly Overload[];
  readonly tracks?: Traffic["tracks"];
}

/** Without `traffic` there are only the trains. */
export function createLineScene(
  instance: Instance,
  timetable: Timetable,
  traffic: Traffic | null = null,
  phase: Phase = "after",
): LineScene {
  const words = vocabularyOf(instance);
  const bare = { instance, track: trackOf(instance), words, timetable };
  const quiet = { ...bare, wished: null, conflicts: [], passings: [], overloads: [] };
  if (!traffic) return quiet;
  const wished = timetableOf(instance, traffic.wished);
  if (phase === "before") return { ...quiet, timetable: wished, conflicts: traffic.conflicts };
  return { ...quiet, wished, passings: traffic.passings, overloads: traffic.overloads, tracks: traffic.tracks };
}

/** The first of a job's operations, and the one after its last. */
export function routeOf({ instance }: LineScene, job: number): [first: number, end: number] {
  const { firstOperation, operationCount } = instance.jobs[job];
  return [firstOperation, firstOperation + operationCount];
}

/** When a train is first on the line: at its wished-for departure, from which it may have to wait. */
export function departureOf(scene: LineScene, job: number): number {
  return (scene.wished ?? scene.timetable).starts[scene.instance.jobs[job].firstOperation];
}

/** Since when a train has stood ready for this run. Its stop up to then was planned; from then on it waits. */
export function readyAt({ instance, timetable, wished }: LineScene, operation: number): number {
  if (!wished) return timetable.starts[operation];
  const { job, dwell } = instance.operations;
  const stopEnds = job[operation - 1] === job[operation] ? timetable.ends[operation - 1] + dwell[operation] : -Infinity;
  return Math.max(stopEnds, wished.starts[operation]);
}

/** The share of its section that a train has behind it when it is held at a station's entrance. */
export const ENTRANCE = 0.85;

/** From when a train is held at the end of this run, or null if it is not. */
export function heldFrom({ instance, track, timetable }: LineScene, operation: number): number | null {
  const arrival = timetable.starts[operation] + instance.operations.duration[operation];
  return !track.line.inferred && timetable.ends[operation] - arrival > 1e-4 ? arrival : null;
}

export function hasHolds(scene: LineScene): boolean {
  return scene.timetable.starts.some((_, operation) => heldFrom(scene, operation) !== null);
}

export function hasClosures({ machines }: Instance): boolean {
  return machines.some(({ closed }) => closed?.length);
}

/** The train's first run that has not ended before `time`, or else its last. */
export function runAt(scene: LineScene, { ends }: Times, job: number, time: number): number {
  const { firstOperation, operationCount } = scene.instance.jobs[job];
  let low = firstOperation;
  let high = low + operationCount - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a run has got to. Before and after it, that is one of its stations. */
export function levelOnRun(scene: LineScene, operation: number, time: number): number {
  const { track, timetable } = scene;
  const start = timetable.starts[operation];
  const end = timetable.ends[operation];
  const from = track.levels[track.origins[operation]];
  const to = track.levels[track.destinations[operation]];
  if (time <= start || time >= end) return time <= start ? from : to;
  const held = heldFrom(scene, operation);
  const share = Math.min(1, (time - start) / ((held ?? end) - start));
  return from + (to - from) * share * (held === null ? 1 : ENTRANCE);
}

export function levelAt(scene: LineScene, job: number, time: number): number {
  return levelOnRun(scene, runAt(scene, scene.timetable, job, time), time);
}

/** The trains that are on the line at some moment between two times. */
export function trainsBetween(scene: LineScene, from: number, to: number): number[] {
  const { completions } = scene.timetable;
  return [...completions.keys()].filter((job) => completions[job] >= from && departureOf(scene, job) <= to);
}

/** How finely the cursor's time is set and told: a minute, or 1 without a clock, unless little more is in view. */
export function timeStep({ words }: LineScene, span: number): number {
  const coarse = words.minute ?? 1;
  return span >= 30 * coarse ? coarse : coarse / (words.minute === null ? 100 : 60);
}

export function roundTime(scene: LineScene, time: number, span = Infinity): number {
  const step = timeStep(scene, span);
  return Math.round(time / step) * step;
}
