/**
 * Where an operation has a choice, the instance holds only its shortest option. What it took is part of the schedule, so
 * whatever shows a schedule asks here, and never `operations.machine` or `operations.duration`.
 */

import type { Decisions, Instance } from "../api/types.ts";

type Chosen = Pick<Decisions, "machines">;

export interface Option {
  readonly machine: number;
  readonly duration: number;
}

/** By operation. */
export function machinesOf({ operations }: Instance, { machines }: Chosen): Int32Array {
  return machines ?? operations.machine;
}

/** The machines that an operation may take: at least one. */
export function optionsOf({ operations }: Instance, operation: number): Option[] {
  const { options } = operations;
  const [first, end] = options ? options.first.subarray(operation, operation + 2) : [0, 0];
  const from = (columns: Pick<typeof operations, "machine" | "duration">, at: number): Option => ({
    machine: columns.machine[at],
    duration: columns.duration[at],
  });
  if (!options || first === end) return [from(operations, operation)];
  return Array.from({ length: end - first }, (_, option) => from(options, first + option));
}

/** In working time: without its setup and its pauses. */
export function durationOf(instance: Instance, chosen: Chosen, operation: number): number {
  const taken = machinesOf(instance, chosen)[operation];
  const option = optionsOf(instance, operation).find(({ machine }) => machine === taken);
  return option?.duration ?? instance.operations.duration[operation];
}

/** Before `now`, which leaves it no choice. */
export function hasBegun({ operations }: Instance, operation: number): boolean {
  return Number.isFinite(operations.start?.[operation]);
}

export function machineNameOf(instance: Instance, chosen: Chosen, operation: number): string {
  return instance.machines[machinesOf(instance, chosen)[operation]].name;
}

/** What its machine must be set up for, if that has a name other than its job's. */
export function familyOf({ jobs, operations }: Instance, operation: number): string | undefined {
  return operations.family?.[operation] || jobs[operations.job[operation]].family;
}
