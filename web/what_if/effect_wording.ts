import type { Instance, Line, Passing, Schedule } from "../../bindings/api/types.ts";
import { machineNameOf } from "../../bindings/output/choices.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import { unbroken } from "../../bindings/output/wording/phrases.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import type { PassingEffect, Transfer } from "./effects.ts";
import type { Variation } from "./variation.ts";

export function shiftInWords(instance: Instance, later: number): string {
  return `${vocabularyOf(instance).brief(Math.abs(later))} ${later > 0 ? "later" : "earlier"}`;
}

/** "done Thu 5 Mar 14:30, no longer late". */
export function completionInWords(
  { instance, baseJobs, baseline }: Variation,
  schedule: Schedule,
  job: number,
): string {
  const { end, brief } = vocabularyOf(instance);
  const tardiness = schedule.tardiness[job];
  const wasLate = baseline.run.schedule.tardiness[baseJobs[job]] > 0;
  const lateness =
    tardiness > 0
      ? `, ${wasLate ? "" : "now "}${unbroken(`${brief(tardiness)} late`)}`
      : wasLate
        ? `, ${unbroken("no longer late")}`
        : "";
  return `done ${instance.clock ? "" : "at "}${end(schedule.completions[job])}${lateness}`;
}

export function transferInWords(
  { base, instance }: Variation,
  schedule: Schedule,
  { operation, from }: Transfer,
): { who: string; what: string } {
  const job = instance.jobs[instance.operations.job[operation]].name;
  const start = vocabularyOf(instance).time(schedule.starts[operation]);
  return {
    who: `${job} to ${machineNameOf(instance, schedule, operation)}`,
    what: `from ${base.machines[from].name}, starts ${instance.clock ? "" : "at "}${start}`,
  };
}

export function passingInWords(base: Instance, line: Line, effect: PassingEffect): { who: string; what: string } {
  const { before, after } = effect;
  const { kind, waiting, arriving } = effect.after ? effect.after : effect.before;
  const [first, second] = [waiting, arriving].map((job) => base.jobs[job].name);
  const who = kind === "meet" ? `${first} meets ${second}` : `${second} overtakes ${first}`;
  const place = ({ station }: Passing): string => line.stations[station].name;
  const placeAndTime = (passing: Passing): string => `${place(passing)}, ${vocabularyOf(base).time(passing.time)}`;

  if (!after) return { who, what: `no longer at ${placeAndTime(effect.before)}` };
  if (!before) return { who, what: `new, at ${placeAndTime(after)}` };
  const later = rounded(after.time - before.time);
  const where = before.station === after.station ? place(after) : `${place(after)} instead of ${place(before)}`;
  return { who, what: `at ${where}${later === 0 ? "" : `, ${unbroken(shiftInWords(base, later))}`}` };
}
