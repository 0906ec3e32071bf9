/** How much a device can give to workers. Whatever starts several asks `workersFor`. */

import type { Instance } from "./types.ts";

export interface Device {
  readonly cores: number;
  readonly memory: keyof typeof BUDGETS;
}

/** A searching worker takes about 45 MB, and 200 bytes for each operation in its own copy of the instance. */
const BUDGETS = {
  ample: { workers: 16, operationsInAllWorkers: 2_000_000 },
  /** About 200 MB. A phone may end a tab that takes a few times that, with no error that the page could catch. */
  scarce: { workers: 3, operationsInAllWorkers: 300_000 },
};

export function mostWorkers({ cores, memory }: Device): number {
  return Math.min(cores, BUDGETS[memory].workers);
}

/** How many workers search this instance side by side, unless the caller says otherwise. */
export function workersFor(device: Device, instance: Instance): number {
  return workersForOperations(device, instance.operations.job.length);
}

export function workersForOperations(device: Device, operationCount: number): number {
  const affordable = Math.floor(BUDGETS[device.memory].operationsInAllWorkers / operationCount);
  return Math.max(1, Math.min(mostWorkers(device), affordable));
}
