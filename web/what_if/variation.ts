import type { Instance, Traffic, Variant } from "../../bindings/api/types.ts";
import type { Run } from "../solve/runs.ts";

/** The plan of the instance without changes, with which the changed one is compared. */
export interface Baseline {
  readonly run: Run;
  /** Only for a railway. */
  readonly traffic: Traffic | null;
}

/** How the instance on the screen differs from the one that was opened. There is at least one change. */
export interface Variation extends Omit<Variant, "schedule"> {
  readonly base: Instance;
  readonly baseline: Baseline;
  /** For each operation on the screen, that of the base, or -1 for a new one. */
  readonly baseOperations: Int32Array;
  /** The baseline's times, by operation on the screen. A new one has NaN. */
  readonly before: { readonly starts: Float64Array; readonly ends: Float64Array };
}

export function variationOf(base: Instance, variant: Variant, baseline: Baseline): Variation {
  const { instance, changes, baseJobs, baseMachines } = variant;
  const baseOperations = instance.operations.job.map((job, operation) => {
    const original = base.jobs.at(baseJobs[job]);
    return original ? original.firstOperation + operation - instance.jobs[job].firstOperation : -1;
  });
  const kept = (times: Float64Array): Float64Array => Float64Array.from(baseOperations, (one) => times[one] ?? NaN);
  const { starts, ends } = baseline.run.schedule;
  const before = { starts: kept(starts), ends: kept(ends) };
  return { base, instance, changes, baseJobs, baseMachines, baseline, baseOperations, before };
}

export function baseJobOf(variation: Variation | null, job: number): number {
  return variation?.baseJobs[job] ?? job;
}

export function baseMachineOf(variation: Variation | null, machine: number): number {
  return variation?.baseMachines[machine] ?? machine;
}

/** Null for a job that is cancelled. */
export function shownJobOf(variation: Variation | null, baseJob: number): number | null {
  const job = variation?.baseJobs.indexOf(baseJob) ?? baseJob;
  return job < 0 ? null : job;
}
