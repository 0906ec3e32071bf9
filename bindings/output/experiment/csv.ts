import type { Trial } from "./run.ts";
import type { Setup } from "./setup.ts";

export const CSV_HEADER = "jobs,machines,seed,algorithm,value,seconds,status,repeats,kind,due_factor\n";

/** A row for each run. No field can hold a comma or a quote. */
export function csvRows({ kind, dueFactor }: Setup, { jobs, machines, seed, runs }: Trial): string {
  return Object.entries(runs)
    .map(([algorithm, { value, seconds, status, repeats }]) => {
      const fields = [jobs, machines, seed, algorithm, value, seconds.toFixed(9), status, repeats, kind, dueFactor];
      return `${fields.join(",")}\n`;
    })
    .join("");
}

export function csvOf(setup: Setup, trials: readonly Trial[]): string {
  return CSV_HEADER + trials.map((trial) => csvRows(setup, trial)).join("");
}
