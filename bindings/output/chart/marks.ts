import type { Explanation, Instance, Schedule, Wait } from "../../api/types.ts";
import { machinesOf } from "../choices.ts";
import { calendarsOf } from "./calendar.ts";

/** What a chart points out, beside the followed job. It speaks of operations only, so any kind of chart can show it. */
export interface Marks {
  /** By operation: where it is 0, the bar is pale. */
  readonly strong?: Uint8Array;
  /** By operation: where it is 1, the bar has an outline. */
  readonly outlined?: Uint8Array;
  /** Operations that each wait for the one before. A circuit also leads from the last to the first. */
  readonly chain?: { readonly kind: "path" | "circuit"; readonly operations: Int32Array };
  readonly waits?: readonly Wait[];
}

/** Its duration counts only working time, so on a machine that closes it lasts until the blocker has left. */
export function endOfWait(instance: Instance, schedule: Schedule, { blocker, from, duration }: Wait): number {
  const machine = machinesOf(instance, schedule)[blocker];
  if (!calendarsOf(instance).byMachine[machine]) return from + duration;
  return schedule.ends[blocker] + instance.machines[machine].headway;
}

function maskOf(instance: Instance, operations: Iterable<number>): Uint8Array {
  const mask = new Uint8Array(instance.operations.job.length);
  for (const operation of operations) mask[operation] = 1;
  return mask;
}

export function explanationMarks(instance: Instance, { path, waits }: Explanation): Marks {
  const strong = maskOf(instance, path);
  for (const { blocker } of waits) strong[blocker] = 1;
  return { strong, chain: { kind: "path", operations: path }, waits };
}

/** Trains that would block each other. */
export function deadlockMarks({ operations }: Instance, trains: Int32Array): Marks {
  const mask = Uint8Array.from(operations.job, (job) => Number(trains.includes(job)));
  return { strong: mask, outlined: mask };
}

export function circuitMarks(instance: Instance, circuit: Int32Array): Marks {
  return { strong: maskOf(instance, circuit), chain: { kind: "circuit", operations: circuit } };
}
