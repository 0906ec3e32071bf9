/** Where bars overlap as they are drawn, in mid-glide too. At rest these are the engine's conflicts, as a test holds. */

import { rounded } from "../../../bindings/output/wording/format.ts";
import type { Heads, Shop } from "./shop.ts";

/** Two operations that claim one machine from `from` to `to`. `first` starts no later than `second`. */
export interface Conflict {
  readonly first: number;
  readonly second: number;
  readonly from: number;
  readonly to: number;
}

/** When the machine is free again after this operation, headway included. */
export function freedAt(shop: Shop, operation: number, heads: Heads): number {
  return rounded(shop.endOf(operation, heads) + shop.instance.machines[shop.machineOf(operation)].headway);
}

export function inOrderOfTime(shop: Shop, operations: readonly number[], heads: Heads): number[] {
  return operations.toSorted((a, b) => heads[a] - heads[b] || shop.durationOf(a) - shop.durationOf(b));
}

/** The conflicts on one machine, by the time at which they begin. */
export function conflictsOn(shop: Shop, machine: number, heads: Heads): Conflict[] {
  const conflicts: Conflict[] = [];
  let running: { first: number; freed: number }[] = [];
  for (const second of inOrderOfTime(shop, shop.visits[machine], heads)) {
    const from = heads[second];
    const own = freedAt(shop, second, heads);
    running = running.filter(({ freed }) => freed > from);
    for (const { first, freed } of running) conflicts.push({ first, second, from, to: Math.min(freed, own) });
    running.push({ first: second, freed: own });
  }
  return conflicts;
}

export function allConflicts(shop: Shop, heads: Heads): Conflict[] {
  return shop.visits.flatMap((_, machine) => conflictsOn(shop, machine, heads));
}
