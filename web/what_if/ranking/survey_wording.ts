import type { ChangeRanking, Instance, Objective, Schedule, Trial } from "../../../bindings/api/types.ts";
import { formatNumber } from "../../../bindings/output/wording/format.ts";
import { counted, unbroken } from "../../../bindings/output/wording/phrases.ts";
import { formatValue, objectiveWords } from "../../../bindings/output/wording/objectives.ts";
import type { Question } from "./questions.ts";

/** A saving is the difference of two values, and is proved only if both are. */
function isProved(ranking: ChangeRanking, trial: Trial): boolean {
  return ranking.optimal && trial.optimal;
}

export function savingInWords(instance: Instance, objective: Objective, ranking: ChangeRanking, trial: Trial): string {
  const saved = objectiveWords(instance, objective).formatDifference(trial.saved);
  return `saves ${saved}, ${isProved(ranking, trial) ? "proved" : unbroken("best found")}`;
}

export function progressInWords({ noun }: Question, { trials, total }: ChangeRanking): string {
  return `${formatNumber(trials.length)} of ${counted(total, noun)} tried`;
}

/** What the list of savings leaves unsaid, once the survey has ended. */
export function conclusionOf(question: Question, instance: Instance, start: Schedule, ranking: ChangeRanking): string {
  const { trials, total, value } = ranking;
  if (total === 0) return question.nothingLeft;
  const useless = trials.filter(({ saved }) => saved === 0);
  const others = counted(useless.length, useless.length < trials.length ? `other ${question.noun}` : question.noun);
  const isCertain = useless.every((trial) => isProved(ranking, trial));
  const sentences = [
    trials.length < total && `Stopped with ${progressInWords(question, ranking)}.`,
    useless.length > 0 &&
      (isCertain
        ? `${others} ${useless.length === 1 ? "saves" : "save"} nothing, proved.`
        : `For ${others} no saving was found.`),
    value < start.value &&
      `Savings count from ${formatValue(instance, start.objective, value)}, which a longer search reached with nothing added.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
