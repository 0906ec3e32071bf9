import type { Instance, Line, Overload } from "../../bindings/api/types.ts";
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
