import { passingLoopsOf, reliefsOf, secondTracksOf } from "../../../bindings/api/reliefs.ts";
import type { Change, Instance } from "../../../bindings/api/types.ts";
import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
import { nameOfSection, workCentreName } from "../change_wording.ts";
import { baseMachineOf, type Variation } from "../variation.ts";

/** What a ranking tries, and how it speaks of that. */
export interface Question {
  readonly text: string;
  /** What one trial is of. */
  readonly noun: string;
  /** The answer where there is nothing to try. */
  readonly nothingLeft: string;
  /** Changes of the instance on the screen. */
  readonly changes: readonly Change[];
  nameOf(change: Change): string;
  /** That of the button which makes it. */
  verbOf(change: Change): string;
  /** The same change, with the numbers of the instance as it was opened. */
  ofBase(change: Change): Change;
}

export function lineQuestion(instance: Instance, base: Instance): Question {
  const loops = passingLoopsOf(instance);
  return {
    text: `Where would a second track ${loops.length > 0 ? "or a passing loop " : ""}help most?`,
    noun: loops.length > 0 ? "place" : "section",
    verbOf: ({ kind }) => (kind === "double" ? "Double" : "Add"),
    nothingLeft: "Every section has two tracks already.",
    changes: [...secondTracksOf(instance), ...loops],
    nameOf(change) {
      if (change.kind !== "tracks") return change.kind === "double" ? nameOfSection(base, change.section) : "";
      return `${base.line?.stations[change.station].name}: ${change.tracks === 2 ? "a passing loop" : "another track"}`;
    },
    ofBase: (change) => change,
  };
}

export function shopQuestion(instance: Instance, variation: Variation | null): Question {
  const changes = reliefsOf(instance);
  const centre = (machine: number): string => workCentreName(instance.machines[machine]);
  return {
    text: `Where would ${changes.some(({ kind }) => kind === "longer") ? "overtime or " : ""}another machine help most?`,
    noun: "change",
    verbOf: () => "Add",
    nothingLeft: "",
    changes,
    nameOf(change) {
      if (change.kind === "machine") return `${centre(change.like)}: another machine`;
      if (change.kind !== "longer") return "";
      return `${centre(change.machine)}: ${vocabularyOf(instance).work(change.time)} more a day`;
    },
    ofBase(change) {
      if (change.kind === "machine") return { ...change, like: baseMachineOf(variation, change.like) };
      return change.kind === "longer" ? { ...change, machine: baseMachineOf(variation, change.machine) } : change;
    },
  };
}
