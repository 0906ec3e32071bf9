/** What the forms of changes have in common. The engine reads every time that is typed into them. */

import type { Change, Duetime, Instance, Schedule, Stretch } from "../../bindings/api/types.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import type { Variation } from "./variation.ts";

export interface FormProps {
  engine: Duetime;
  /** As they are on the screen. */
  instance: Instance;
  schedule: Schedule;
  variation: Variation | null;
  /** A moment as it may be typed for this instance. */
  example: string;
  /** Rejects with the cause if the engine refuses them. */
  make: (...changes: Change[]) => Promise<void>;
}

/** An empty text is refused with `request`. */
export function filled(text: string, request: string): string {
  if (text.trim() === "") throw new Error(request);
  return text;
}

/** The usual cause of a time before 0 is a wrong year, which the words show. */
function inPlan(instance: Instance, time: number): number {
  if (time >= 0) return time;
  const words = vocabularyOf(instance);
  throw new Error(`${words.time(time)} lies before the plan, which begins at ${words.time(0)}.`);
}

export async function readMoment(engine: Duetime, instance: Instance, text: string): Promise<number> {
  return inPlan(instance, (await engine.readTimes(instance, { moments: [text] })).moments[0]);
}

/** A date without a time means the end of that day. */
export async function readDue(engine: Duetime, instance: Instance, text: string): Promise<number> {
  return (await engine.readTimes(instance, { dues: [text] }, { dueAt: "end" })).dues[0];
}

/** "90 min", "1:30", or a number in the instance's unit. It is read as a moment, from a midnight that no date reaches. */
export async function readLength(engine: Duetime, { clock }: Instance, text: string): Promise<number> {
  const frame = { clock: clock && { ...clock, start: "9999-01-01T00:00" } };
  const length = await engine.readTimes(frame, { moments: [text] }).then(
    ({ moments }) => moments[0],
    () => NaN,
  );
  if (length >= 0) return length;
  throw new Error(`"${text}" is no length of time; write ${clock ? "one such as 2 h or 90 min" : "a number"}.`);
}

/** It starts now unless `from` says otherwise. A date without an end is that whole day. */
export async function readStretch(engine: Duetime, instance: Instance, from: string, to: string): Promise<Stretch> {
  const text = to.trim() ? `${from.trim() || (instance.now ?? 0)} to ${to}` : filled(from, "Say until when.");
  const [stretches] = (await engine.readTimes(instance, { closures: [text] })).closures;
  if (stretches.length !== 1) throw new Error("Give one start and one end.");
  return [inPlan(instance, stretches[0][0]), stretches[0][1]];
}

export function lengthExample({ clock }: Instance): string {
  return clock ? (clock.unit === "day" ? "2 days" : "2 h") : "";
}
