/** Checks of the options that JavaScript itself acts on. The engine checks all others. */

import { InputError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import type { RunOptions } from "./types.ts";

export function checkWhole(name: string, value: number | undefined, least: number, most?: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least && value <= (most ?? value))) return;
  const range = most === undefined ? `at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`The ${name} must be a whole number, ${range}, not ${value}.`);
}

export function checkSolveOptions({
  seconds,
  iterations,
  seed,
  workers,
}: Omit<RunOptions<unknown>, "onProgress">): void {
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds >= 0)) {
    throw new InputError(`The time limit must be a number of seconds, at least 0, not ${seconds}.`);
  }
  checkWhole("number of iterations", iterations, 0);
  checkWhole("seed", seed, 0);
  checkWhole("number of workers", workers, 1, LIMITS.workers);
}
