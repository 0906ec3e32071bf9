/**
 * The engine's rule for the times along one route, for what cannot wait for a worker: the frames of a glide, the card
 * under the pointer, and the editor's cells. tests/output/timing.test.ts holds it equal to the engine's.
 */

import type { Instance, Schedule } from "../../api/types.ts";
import { rounded } from "../wording/format.ts";

export type Timetable = Pick<Schedule, "starts" | "ends" | "completions" | "tardiness">;

/** When its own job lets an operation start, after the job's release or the end of its previous operation. */
export function readyTime({ operations }: Instance, operation: number, after: number): number {
  return Math.max(rounded(after + operations.dwell[operation]), operations.release[operation]);
}

export function endOf({ operations }: Instance, operation: number, start: number): number {
  return rounded(start + operations.duration[operation]);
}

export function tardinessOf({ jobs }: Instance, job: number, completion: number): number {
  return Math.max(0, rounded(completion - (jobs[job].due ?? Infinity)));
}

/** Reads the ends and the delays off start times that may hold conflicts, and so are no schedule. */
export function timetableOf(instance: Instance, starts: Float64Array): Timetable {
  const ends = starts.map((start, operation) => endOf(instance, operation, start));
  const completions = Float64Array.from(instance.jobs, (job) => ends[job.firstOperation + job.operationCount - 1]);
  return { starts, ends, completions, tardiness: completions.map((end, job) => tardinessOf(instance, job, end)) };
}
