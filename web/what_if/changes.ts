/** The list of what-if changes. The page keeps one change for each kind and subject; a link may hold several. */

import type { Change } from "../../bindings/api/types.ts";
import { rounded } from "../../bindings/output/wording/format.ts";

function keyOf(change: Change): string {
  return `${change.kind} ${"job" in change ? change.job : "section" in change ? change.section : ""}`;
}

export function without(changes: readonly Change[], change: Change): Change[] {
  return changes.filter((other) => keyOf(other) !== keyOf(change));
}

/** It takes the place of those of its kind and subject, so that the list does not jump. */
export function replacing(changes: readonly Change[], change: Change): Change[] {
  const place = changes.findIndex((other) => keyOf(other) === keyOf(change));
  const others = without(changes, change);
  others.splice(place < 0 ? others.length : place, 0, change);
  return others;
}

export function delayOf(changes: readonly Change[], job: number): number {
  return rounded(changes.reduce((sum, one) => (one.kind === "delay" && one.job === job ? sum + one.time : sum), 0));
}

/** The factor on a section's running times. */
export function slowingOf(changes: readonly Change[], section: number): number {
  return changes.reduce((all, one) => (one.kind === "slow" && one.section === section ? all * one.factor : all), 1);
}

/** The train whose delay was added or altered between two lists, if any. */
export function newlyDelayed(before: readonly Change[], now: readonly Change[]): number | null {
  const trains = now.flatMap((change) => (change.kind === "delay" ? [change.job] : []));
  return trains.findLast((train) => delayOf(now, train) !== delayOf(before, train)) ?? null;
}
