import type { AlgorithmInfo, Instance } from "../../bindings/api/types.ts";
import { hasSetups } from "../../bindings/output/wording/phrases.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import type { Run } from "./runs.ts";

const SHOP_NOUN = /\b(job|machine|operation|tardiness|weight)(?=s?\b)/g;

/** Without setups, `atcs` is `atc` again. */
export function needsSetups({ name }: AlgorithmInfo): boolean {
  return name === "atcs";
}

/**
 * Those that have use here, and the `chosen` one in any case. The engine describes them in the nouns of a shop, which
 * are also the keys of a vocabulary.
 */
export function algorithmsFor(
  instance: Instance,
  algorithms: readonly AlgorithmInfo[],
  chosen?: string,
): AlgorithmInfo[] {
  const words = vocabularyOf(instance);
  const reworded = (text: string): string =>
    text.replace(SHOP_NOUN, (noun) => String(words[noun as keyof typeof words]));
  const useful = algorithms.filter((info) => !needsSetups(info) || hasSetups(instance) || info.name === chosen);
  return useful.map((info) => ({ ...info, label: reworded(info.label), summary: reworded(info.summary) }));
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.001) return "under 1 ms";
  return seconds < 0.9995 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function outcomeOf({ status, seconds }: Pick<Run, "status" | "seconds">): string {
  const time = formatSeconds(seconds);
  return {
    restored: "The schedule as it was saved",
    mended: "The plan from before, mended",
    own: "The schedule made by hand",
    running: "Searching…",
    finished: `Solved in ${time}`,
    limit: `The best found in ${time}`,
    stopped: `Stopped after ${time}`,
  }[status];
}
