import type { Instance, Schedule } from "../../bindings/api/types.ts";
import { formatNumber } from "../../bindings/output/wording/format.ts";
import { counted } from "../../bindings/output/wording/phrases.ts";
import { changeOf, latenessOf, totalOf } from "../../bindings/output/wording/objectives.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import type { Differences } from "./differences.ts";

export interface DifferenceKey {
  readonly kind: "reordered" | "retimed" | "same";
  readonly text: string;
}

export function resultOf(instance: Instance, schedule: Schedule, other: Schedule | null): string {
  const total = totalOf(instance, schedule);
  const change = other
    ? ` (${other.value === schedule.value ? "the same" : changeOf(instance, schedule.objective, other.value, schedule.value)})`
    : "";
  return [total + change, latenessOf(instance, schedule), schedule.runnable === false && "cannot run"]
    .filter(Boolean)
    .join(" · ");
}

/** The key to the marks, with how often each occurs. Every operation is counted once. */
export function differencesInWords(instance: Instance, { changed, reordered }: Differences): DifferenceKey[] {
  const words = vocabularyOf(instance);
  const placed = reordered.reduce((count, is) => count + is, 0);
  const shifted = changed.reduce((count, is) => count + is, 0) - placed;
  if (placed + shifted === 0) return [{ kind: "same", text: "The two schedules are the same" }];
  return [
    {
      kind: "reordered",
      text: `${counted(placed, words.operation)} in another order${instance.operations.options ? " or on another machine" : ""}`,
    },
    { kind: "retimed", text: `${formatNumber(shifted)} only shifted` },
    { kind: "same", text: `${formatNumber(changed.length - placed - shifted)} the same` },
  ];
}
