import type { Instance, Line, Overload, Schedule } from "../../bindings/api/types.ts";
import { objectiveWords } from "../../bindings/output/wording/objectives.ts";
import { counted } from "../../bindings/output/wording/phrases.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";

/** The stations of an inferred line have only numbers, so its sections go by their machines. */
export function sectionName({ machines }: Instance, { inferred, sections, stations }: Line, section: number): string {
  return inferred
    ? machines[sections[section].forward].name
    : `${stations[section].name}–${stations[section + 1].name}`;
}

export function overloadInWords(instance: Instance, line: Line, { station, from, to, trains }: Overload): string {
  const { time } = vocabularyOf(instance);
  const { name, tracks } = line.stations[station];
  const when = from === to ? `at ${time(from)}` : `from ${time(from)} to ${time(to)}`;
  return `${name} has ${counted(tracks ?? 0, "track")} for ${counted(trains, "train")} ${when}`;
}

/** What parts the best plan in the paper's model from the best that can run. It is exact only if both are proved. */
export function trackCostInWords(instance: Instance, onPaper: Schedule, real: Schedule | undefined): string {
  if (onPaper.runnable) return "The paper’s plan fits: no track is missing";
  if (!real) return "if stations held any number of trains";
  const { formatDifference } = objectiveWords(instance, real.objective);
  if (real.value <= onPaper.value) return "A plan that fits the tracks does as well";
  const another = real.optimal && onPaper.value === onPaper.lowerBound ? "another" : "roughly another";
  return `Missing tracks cost ${another} ${formatDifference(real.value - onPaper.value)}`;
}
