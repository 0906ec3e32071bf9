import type { Instance, Line, Passing } from "../../bindings/api/types.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import { unbroken } from "../../bindings/output/wording/phrases.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import type { PassingEffect } from "./effects.ts";

export function shiftInWords(instance: Instance, later: number): string {
  return `${vocabularyOf(instance).span(Math.abs(later))} ${later > 0 ? "later" : "earlier"}`;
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
