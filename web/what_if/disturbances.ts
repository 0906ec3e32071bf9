/** A line's delays and closures. Each follows the `now` at which it becomes known, which the page sets and clears. */

import type { Change, Instance, Schedule } from "../../bindings/api/types.ts";
import { sinceNow } from "./changes.ts";

export function isDisturbance({ kind }: Change): boolean {
  return kind === "delay" || kind === "hold" || kind === "close";
}

/** Its first operation that has not begun, or the one after its last. */
export function nextRunOf({ jobs, operations }: Instance, job: number): number {
  const { firstOperation, operationCount } = jobs[job];
  const step = operations.start?.subarray(firstOperation, firstOperation + operationCount).indexOf(Infinity) ?? 0;
  return firstOperation + (step < 0 ? operationCount : step);
}

/** A late departure is known when the train should be ready at its origin, or when it arrives at a later station. */
export function whenKnown({ jobs, operations }: Instance, { ends }: Schedule, job: number, run: number): number {
  const { firstOperation, release } = jobs[job];
  return run > firstOperation ? ends[run - 1] : Math.max(release + operations.dwell[run], operations.release[run]);
}

/** Nothing where the instance's now is there already. */
export function nowAt({ now = 0 }: Instance, time: number): Change[] {
  return time > now ? [{ kind: "now", time }] : [];
}

/** The list in parts, of which each but the first begins with a `now`. */
export function splitAtNows(changes: readonly Change[]): Change[][] {
  const parts: Change[][] = [[]];
  for (const change of changes) {
    if (change.kind === "now") parts.push([]);
    parts[parts.length - 1].push(change);
  }
  return parts;
}

export function withoutIdleNows(changes: readonly Change[]): Change[] {
  return splitAtNows(changes).flatMap((part) =>
    part.some(isDisturbance) ? part : part.filter(({ kind }) => kind !== "now"),
  );
}

/** It takes the place of the train's delay since the last now. Those before belong to the past. */
export function withDelay(changes: readonly Change[], job: number, time: number): Change[] {
  const open = sinceNow(changes);
  const isOwn = (one: Change): boolean => one.kind === "delay" && one.job === job;
  const others = open.filter((one) => !isOwn(one));
  if (time > 0)
    others.splice(open.some(isOwn) ? open.findIndex(isOwn) : others.length, 0, { kind: "delay", job, time });
  return [...changes.slice(0, changes.length - open.length), ...others];
}
