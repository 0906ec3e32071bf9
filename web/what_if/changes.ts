/** The list of what-if changes. Of a line's, the page keeps one for each kind and subject; a link may hold several. */

import type { Change, Instance } from "../../bindings/api/types.ts";
import { rounded } from "../../bindings/output/wording/format.ts";

/** A setting has one value for each subject. Any other change is an event, of which there may be many. */
function keyOf(change: Change): string | Change {
  const isSetting = ["delay", "weight", "cancel", "slow", "double", "single", "headway", "tracks"].includes(
    change.kind,
  );
  if (!isSetting) return change;
  if (change.kind === "tracks") return `tracks ${change.station}`;
  return `${change.kind} ${"job" in change ? change.job : "section" in change ? change.section : ""}`;
}

/** The jobs and machines that a change names. One that adds either names that first. */
function subjectsOf(change: Change): string[] {
  if (change.kind === "machine") return [`machine ${change.machine}`, `machine ${change.like}`];
  if (change.kind !== "rush")
    return "job" in change ? [`job ${change.job}`] : "machine" in change ? [`machine ${change.machine}`] : [];
  const route = change.steps?.map(({ machine }) => `machine ${machine}`) ?? [`job ${change.like}`];
  return [`job ${change.job}`, ...route];
}

/** With a job or a machine go the later changes that name it. */
export function without(changes: readonly Change[], change: Change): Change[] {
  const gone = new Set<string>();
  return changes.filter((other) => {
    const subjects = subjectsOf(other);
    if (keyOf(other) !== keyOf(change) && !subjects.some((subject) => gone.has(subject))) return true;
    if (other.kind === "rush" || other.kind === "machine") gone.add(subjects[0]);
    return false;
  });
}

/** It takes the place of those of its kind and subject, so that the list does not jump. */
function replacing(changes: readonly Change[], change: Change): Change[] {
  const place = changes.findIndex((other) => keyOf(other) === keyOf(change));
  const others = without(changes, change);
  others.splice(place < 0 ? others.length : place, 0, change);
  return others;
}

/** An earlier now stays if a change was made at it, since that change leaves the time before it alone. */
function withNow(changes: readonly Change[], now: Change & { kind: "now" }): Change[] {
  const isOutdated = (one: Change, at: number): boolean =>
    one.kind === "now" && (one.time >= now.time || at === changes.length - 1);
  const place = changes.findIndex(isOutdated);
  const others = changes.filter((one, at) => !isOutdated(one, at));
  others.splice(place < 0 ? others.length : place, 0, now);
  return others;
}

/** Whether a change would leave the instance as it is. */
function isVoid(base: Instance, change: Change): boolean {
  switch (change.kind) {
    case "delay":
      return change.time <= 0;
    case "weight":
      return change.weight === base.jobs.at(change.job)?.weight;
    case "slow":
      return change.factor === 1;
    case "tracks":
      return change.tracks === (base.line?.stations[change.station].tracks ?? 0);
    case "headway":
      return base.machines.every(({ headway }) => headway === change.time);
    default:
      return false;
  }
}

export function withChange(base: Instance, changes: readonly Change[], change: Change): Change[] {
  if (change.kind === "now") return withNow(changes, change);
  return isVoid(base, change) ? without(changes, change) : replacing(changes, change);
}

/** Turns a single track into a double one and the other way round, by taking back a change where there is one. */
export function withOtherTracks(base: Instance, changes: readonly Change[], section: number): Change[] {
  const isOfTracks = (one: Change): boolean =>
    (one.kind === "double" || one.kind === "single") && one.section === section;
  const { forward, backward } = base.line?.sections[section] ?? {};
  if (changes.some(isOfTracks)) return changes.filter((one) => !isOfTracks(one));
  return [...changes, { kind: forward === backward ? "double" : "single", section }];
}

/** Takes a change to the station's tracks back. Without one, it gives it a passing loop, or takes a track away. */
export function withOtherStation(base: Instance, changes: readonly Change[], station: number): Change[] {
  const tracks = base.line?.stations[station].tracks ?? 0;
  const change: Change = { kind: "tracks", station, tracks: tracks === 1 ? 2 : Math.max(1, tracks - 1) };
  const others = without(changes, change);
  return others.length < changes.length ? others : [...changes, change];
}

export function sinceNow(changes: readonly Change[]): Change[] {
  return changes.slice(changes.findLastIndex(({ kind }) => kind === "now") + 1);
}

/** The delay that can still be altered, which is that since the last now. */
export function delayOf(changes: readonly Change[], job: number): number {
  return rounded(
    sinceNow(changes).reduce((sum, one) => (one.kind === "delay" && one.job === job ? sum + one.time : sum), 0),
  );
}

/** The factor on a section's running times. */
export function slowingOf(changes: readonly Change[], section: number): number {
  return changes.reduce((all, one) => (one.kind === "slow" && one.section === section ? all * one.factor : all), 1);
}

/** The station whose tracks were set between two lists, if any. */
export function newlyRelaid(before: readonly Change[], now: readonly Change[]): number | null {
  const isNew = ({ station, tracks }: Change & { kind: "tracks" }): boolean =>
    !before.some((old) => old.kind === "tracks" && old.station === station && old.tracks === tracks);
  return now.filter((one) => one.kind === "tracks").findLast(isNew)?.station ?? null;
}

/** The train whose delay was added or altered between two lists, if any. */
export function newlyDelayed(before: readonly Change[], now: readonly Change[]): number | null {
  const trains = sinceNow(now).flatMap((change) => (change.kind === "delay" ? [change.job] : []));
  return trains.findLast((train) => delayOf(now, train) !== delayOf(before, train)) ?? null;
}
