/** Where a line has a clock, people type minutes. Elsewhere they type the instance's own unit. */

import type { Instance } from "../../bindings/api/types.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";

export function inMinutes(instance: Instance, time: number): number {
  const { minute } = vocabularyOf(instance);
  return minute === null ? time : Math.round((time / minute) * 100) / 100;
}

/** A timetable in seconds stays in whole seconds. */
export function inUnits(instance: Instance, minutes: number): number {
  const { minute } = vocabularyOf(instance);
  if (minute === null) return minutes;
  return minute === 60 ? Math.round(minutes * minute) : rounded(minutes * minute);
}
