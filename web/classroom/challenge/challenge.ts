import type { Instance, Objective } from "../../../bindings/api/types.ts";
import { formatValue, objectiveWords } from "../../../bindings/output/wording/objectives.ts";

/** A value for students to get below by hand. */
export interface Challenge {
  readonly value: number;
  readonly objective: Objective;
  /** It is optimal, so the task is to match it. */
  readonly isBest: boolean;
}

export interface ChallengeState {
  readonly challenge: Challenge | null;
}

export function isMet({ value, isBest }: Challenge, reached: number): boolean {
  return isBest ? reached <= value : reached < value;
}

export function taskOf(instance: Instance, { value, objective, isBest }: Challenge): string {
  const target = formatValue(instance, objective, value);
  return isBest ? `Match ${target}, the best there is` : `Beat ${target}`;
}

export function standingOf(instance: Instance, { value, objective, isBest }: Challenge, reached: number): string {
  const gap = objectiveWords(instance, objective).formatDifference(Math.abs(reached - value));
  if (reached === value) return isBest ? "Matched!" : "Level. Now get below it.";
  return reached < value ? `Beaten by ${gap}!` : `${gap} above it`;
}
