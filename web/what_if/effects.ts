/** What the changes did to the plan: the trains and the meets that differ from the baseline. */

import type { Instance, Passing, Schedule } from "../../bindings/api/types.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import type { Variation } from "./variation.ts";

export interface TrainEffect {
  /** Of the instance on the screen. */
  readonly job: number;
  /** How much later it arrives. It is 0 for a train that only runs differently on the way. */
  readonly later: number;
}

/** Its jobs are those of the base. A new passing has no `before`, and one that is gone no `after`. */
export type PassingEffect =
  { readonly before: Passing | null; readonly after: Passing } | { readonly before: Passing; readonly after: null };

/** The greatest change first. */
export function trainEffects(instance: Instance, schedule: Schedule, { before }: Variation): TrainEffect[] {
  const effects = instance.jobs.flatMap(({ firstOperation: first, operationCount }, job) => {
    const end = first + operationCount;
    const later = rounded(schedule.ends[end - 1] - before.ends[end - 1]);
    const isRetimed = schedule.starts.subarray(first, end).some((start, step) => start !== before.starts[first + step]);
    return later !== 0 || isRetimed ? [{ job, later }] : [];
  });
  return effects.sort((a, b) => Math.abs(b.later) - Math.abs(a.later));
}

function pairOf({ kind, waiting, arriving }: Passing): string {
  // Who came first matters in an overtaking, and not in a meet.
  return `${kind} ${kind === "meet" && arriving < waiting ? [arriving, waiting] : [waiting, arriving]}`;
}

/** Those that moved to another station come first, then the new, those that are gone, and those at another time. */
export function passingEffects(passings: readonly Passing[], { baseline, baseJobs }: Variation): PassingEffect[] {
  const unmatched = new Map<string, Passing[]>();
  for (const passing of baseline.traffic.passings) {
    const pair = pairOf(passing);
    unmatched.set(pair, [...(unmatched.get(pair) ?? []), passing]);
  }
  const [moved, added, retimed]: PassingEffect[][] = [[], [], []];
  for (const passing of passings) {
    const after = { ...passing, waiting: baseJobs[passing.waiting], arriving: baseJobs[passing.arriving] };
    const before = unmatched.get(pairOf(after))?.shift() ?? null;
    if (!before) added.push({ before, after });
    else if (before.station !== after.station) moved.push({ before, after });
    else if (before.time !== after.time) retimed.push({ before, after });
  }
  const gone = [...unmatched.values()].flat().map((before) => ({ before, after: null }));
  return [...moved, ...added, ...gone, ...retimed];
}
