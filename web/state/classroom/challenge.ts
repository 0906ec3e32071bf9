import type { AlgorithmInfo, Duetime, Instance, Objective, Schedule } from "../../../bindings/api/types.ts";
import { vocabularyOf } from "../../../bindings/output/chart/vocabulary.ts";
import { formatValue } from "../wording.ts";

/** A value for students to get below by hand. */
export interface Challenge {
  readonly value: number;
  readonly objective: Objective;
  /** It is optimal, so the task is to match it. */
  readonly isBest: boolean;
}

export function isMet({ value, isBest }: Challenge, reached: number): boolean {
  return isBest ? reached <= value : reached < value;
}

/** Where every student starts: the schedule of the first dispatching rule that leaves something to do. */
export async function startingSchedule(
  engine: Duetime,
  instance: Instance,
  algorithms: readonly AlgorithmInfo[],
  { value, objective }: { value: number; objective: Objective },
): Promise<Schedule | null> {
  let worst: Schedule | null = null;
  for (const { name } of algorithms.filter(({ family }) => family === "rule")) {
    const schedule = await engine.solve(instance, { algorithm: name, objective });
    if (schedule.value > value) return schedule;
    if (!worst || schedule.value > worst.value) worst = schedule;
  }
  return worst;
}

export function taskOf(instance: Instance, { value, objective, isBest }: Challenge): string {
  const target = formatValue(instance, objective, value);
  return isBest ? `Match ${target}, the best there is` : `Beat ${target}`;
}

export function standingOf(instance: Instance, { value, isBest }: Challenge, reached: number): string {
  const gap = vocabularyOf(instance).total(Math.abs(reached - value));
  if (reached === value) return isBest ? "Matched!" : "Level. Now get below it.";
  return reached < value ? `Beaten by ${gap}!` : `${gap} above it`;
}
