/** What the changes did to the plan: the jobs, the choices of machines and the meets that differ from the baseline. */

import type { Passing, Schedule } from "../../bindings/api/types.ts";
import { machinesOf } from "../../bindings/output/choices.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import type { Variation } from "./variation.ts";

export interface JobEffect {
  /** Of the instance on the screen. */
  readonly job: number;
  /** How much later it ends: 0 for one that only runs differently on the way, and null for a new one. */
  readonly later: number | null;
}

/** An operation on the screen that takes another machine. */
export interface Transfer {
  readonly operation: number;
  /** A machine of the base. */
  readonly from: number;
}

/** Its jobs are those of the base. A new passing has no `before`, and one that is gone no `after`. */
export type PassingEffect =
  { readonly before: Passing | null; readonly after: Passing } | { readonly before: Passing; readonly after: null };

/** New jobs first, and then the greatest change: in tardiness, and else in time. */
export function jobEffects(schedule: Schedule, { instance, before, baseJobs, baseline }: Variation): JobEffect[] {
  const effects = instance.jobs.flatMap(({ firstOperation: first, operationCount }, job): JobEffect[] => {
    const end = first + operationCount;
    if (Number.isNaN(before.starts[first])) return [{ job, later: null }];
    const later = rounded(schedule.ends[end - 1] - before.ends[end - 1]);
    const isRetimed = schedule.starts.subarray(first, end).some((start, step) => start !== before.starts[first + step]);
    return later !== 0 || isRetimed ? [{ job, later }] : [];
  });
  const costOf = ({ job, later }: JobEffect): number =>
    later === null
      ? Number.MAX_VALUE
      : Math.abs(schedule.tardiness[job] - baseline.run.schedule.tardiness[baseJobs[job]]);
  return effects.sort((a, b) => costOf(b) - costOf(a) || Math.abs(b.later ?? 0) - Math.abs(a.later ?? 0));
}

/** The earliest first. */
export function transfersOf(schedule: Schedule, variation: Variation): Transfer[] {
  const { base, baseline, baseMachines, baseOperations, instance } = variation;
  const [planned, taken] = [machinesOf(base, baseline.run.schedule), machinesOf(instance, schedule)];
  return [...baseOperations]
    .flatMap((old, operation) =>
      old < 0 || baseMachines[taken[operation]] === planned[old] ? [] : [{ operation, from: planned[old] }],
    )
    .sort((a, b) => schedule.starts[a.operation] - schedule.starts[b.operation]);
}

function pairOf({ kind, waiting, arriving }: Passing): string {
  // Who came first matters in an overtaking, and not in a meet.
  return `${kind} ${kind === "meet" && arriving < waiting ? [arriving, waiting] : [waiting, arriving]}`;
}

/** Those that moved to another station come first, then the new, those that are gone, and those at another time. */
export function passingEffects(passings: readonly Passing[], { baseline, baseJobs }: Variation): PassingEffect[] {
  const unmatched = new Map<string, Passing[]>();
  for (const passing of baseline.traffic?.passings ?? []) {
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
