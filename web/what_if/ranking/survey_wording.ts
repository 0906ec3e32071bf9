import type { Instance, Objective, Schedule, SecondTrack, SecondTrackRanking } from "../../../bindings/api/types.ts";
import { formatNumber } from "../../../bindings/output/wording/format.ts";
import { counted, unbroken } from "../../../bindings/output/wording/phrases.ts";
import { formatValue, objectiveWords } from "../../../bindings/output/wording/objectives.ts";

/** A saving is the difference of two values, and is proved only if both are. */
function isProved(ranking: SecondTrackRanking, track: SecondTrack): boolean {
  return ranking.optimal && track.optimal;
}

export function savingInWords(
  instance: Instance,
  objective: Objective,
  ranking: SecondTrackRanking,
  track: SecondTrack,
): string {
  const saved = objectiveWords(instance, objective).formatDifference(track.saved);
  return `saves ${saved}, ${isProved(ranking, track) ? "proved" : unbroken("best found")}`;
}

export function progressInWords({ sections, total }: SecondTrackRanking): string {
  return `${formatNumber(sections.length)} of ${counted(total, "section")} tried`;
}

/** What the list of savings leaves unsaid, once the survey has ended. */
export function conclusionOf(instance: Instance, start: Schedule, ranking: SecondTrackRanking): string {
  const { sections, total, value } = ranking;
  if (total === 0) return "Every section has two tracks already.";
  const useless = sections.filter(({ saved }) => saved === 0);
  const others = counted(useless.length, useless.length < sections.length ? "other section" : "section");
  const isCertain = useless.every((track) => isProved(ranking, track));
  const sentences = [
    sections.length < total && `Stopped with ${progressInWords(ranking)}.`,
    useless.length > 0 && (isCertain ? `On ${others} it saves nothing, proved.` : `On ${others} no saving was found.`),
    value < start.value &&
      `Savings count from ${formatValue(instance, start.objective, value)}, which a longer search reached without a new track.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
