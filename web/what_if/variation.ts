import type { Change, Instance, Traffic } from "../../bindings/api/types.ts";
import type { Run } from "../solve/runs.ts";

/** The plan of the instance without changes, with which the changed one is compared. */
export interface Baseline {
  readonly run: Run;
  readonly traffic: Traffic;
}

/** How the instance on the screen differs from the one that was opened. */
export interface Variation {
  readonly base: Instance;
  /** Never empty. */
  readonly changes: readonly Change[];
  /** For each job on the screen, that of the base. */
  readonly baseJobs: Int32Array;
  readonly baseline: Baseline;
  /** The baseline's times, by operation of the instance on the screen. */
  readonly before: { readonly starts: Float64Array; readonly ends: Float64Array };
}

export function variationOf(parts: Omit<Variation, "before">): Variation {
  const { base, baseJobs, baseline } = parts;
  const operations = [...baseJobs].flatMap((job) => {
    const { firstOperation, operationCount } = base.jobs[job];
    return Array.from({ length: operationCount }, (_, step) => firstOperation + step);
  });
  const kept = (times: Float64Array): Float64Array => Float64Array.from(operations, (operation) => times[operation]);
  const { starts, ends } = baseline.run.schedule;
  return { ...parts, before: { starts: kept(starts), ends: kept(ends) } };
}

export function baseJobOf(variation: Variation | null, job: number): number {
  return variation?.baseJobs[job] ?? job;
}

/** Null for a train that is cancelled. */
export function shownJobOf(variation: Variation | null, baseJob: number): number | null {
  const job = variation?.baseJobs.indexOf(baseJob) ?? baseJob;
  return job < 0 ? null : job;
}
