import type { Instance, Schedule } from "../../api/types.ts";
import { machinesOf } from "../choices.ts";
import { vocabularyOf, type Vocabulary } from "../wording/vocabulary.ts";
import { calendarsOf, type Calendars } from "./calendar.ts";
import { machineRowsOf, type MachineRows } from "./rows.ts";
import { EVEN, timeScaleOf, type TimeScale } from "./time_scale.ts";

export type Grouping = "machine" | "job";

/** A schedule arranged in rows. Within a row, both starts and ends ascend, so bisection finds what is in view. */
export interface Scene extends MachineRows {
  readonly instance: Instance;
  readonly schedule: Schedule;
  readonly grouping: Grouping;
  readonly words: Vocabulary;
  readonly calendars: Calendars;
  readonly scale: TimeScale;
  /** By operation, where its bar starts and ends along the axis. */
  readonly places: Pick<Schedule, "starts" | "ends">;
  readonly rows: readonly { readonly name: string }[];
  /** By operation. */
  readonly rowOf: Int32Array;
  /** By job; infinite for a job that is never late. */
  readonly dues: Float64Array;
  operationsOf(row: number): Int32Array;
}

function rowsOfOperations(taken: Int32Array, { machines, centres }: MachineRows): Int32Array {
  if (centres.length === 0) return taken;
  const rowOf = new Int32Array(machines.length);
  machines.forEach((machine, row) => (rowOf[machine] = row));
  return taken.map((machine) => rowOf[machine]);
}

/** `folds` is whether the user wants closed time folded away, or null to leave that to the instance. */
export function createScene(
  instance: Instance,
  schedule: Schedule,
  grouping: Grouping,
  folds: boolean | null = null,
): Scene {
  const byMachine = grouping === "machine";
  const machineRows = byMachine ? machineRowsOf(instance) : { machines: [], centres: [] };
  const rows = byMachine ? machineRows.machines.map((machine) => instance.machines[machine]) : instance.jobs;
  const rowOf = byMachine ? rowsOfOperations(machinesOf(instance, schedule), machineRows) : instance.operations.job;
  const { starts, ends } = schedule;
  const scale = timeScaleOf(instance, folds);
  const places = scale === EVEN ? schedule : { starts: starts.map(scale.placeOf), ends: ends.map(scale.placeOf) };

  const offsets = new Int32Array(rows.length + 1);
  for (let operation = 0; operation < rowOf.length; operation++) offsets[rowOf[operation] + 1]++;
  for (let row = 0; row < rows.length; row++) offsets[row + 1] += offsets[row];
  const order = new Int32Array(rowOf.length);
  const next = offsets.slice();
  for (let operation = 0; operation < rowOf.length; operation++) order[next[rowOf[operation]]++] = operation;

  // A job's route is in order already. A machine's row is sorted when it first comes into view.
  const sorted = new Array<Int32Array | undefined>(rows.length);
  function operationsOf(row: number): Int32Array {
    const known = sorted[row];
    if (known) return known;
    const operations = order.subarray(offsets[row], offsets[row + 1]);
    if (byMachine) operations.sort((a, b) => starts[a] - starts[b] || ends[a] - ends[b] || a - b);
    return (sorted[row] = operations);
  }

  const dues = Float64Array.from(instance.jobs, (job) => job.due ?? Infinity);
  const [words, calendars] = [vocabularyOf(instance), calendarsOf(instance)];
  return {
    instance,
    schedule,
    grouping,
    words,
    calendars,
    scale,
    places,
    ...machineRows,
    rows,
    rowOf,
    dues,
    operationsOf,
  };
}

/** The first position in a row whose entry of `times` is at least `time`, or the row's length. */
export function bisect(operations: Int32Array, times: Float64Array, time: number): number {
  let low = 0;
  let high = operations.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[operations[middle]] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The operations of a row that touch the time from `from` to `to`. */
export function operationsBetween(scene: Scene, row: number, from: number, to: number): Int32Array {
  const operations = scene.operationsOf(row);
  const { starts, ends } = scene.schedule;
  return operations.subarray(bisect(operations, ends, from), bisect(operations, starts, to));
}
