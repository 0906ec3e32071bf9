import type { AlgorithmInfo, Instance } from "../../../bindings/api/types.ts";
import { vocabularyOf } from "../../../bindings/output/chart/vocabulary.ts";

const SHOP_NOUN = /\b(job|machine|operation|tardiness|weight)(?=s?\b)/g;

/** The engine describes its algorithms in the nouns of a shop, which are also the keys of a vocabulary. */
export function inWordsOf(instance: Instance, algorithms: readonly AlgorithmInfo[]): AlgorithmInfo[] {
  const words = vocabularyOf(instance);
  const reworded = (text: string): string =>
    text.replace(SHOP_NOUN, (noun) => String(words[noun as keyof typeof words]));
  return algorithms.map((info) => ({ ...info, label: reworded(info.label), summary: reworded(info.summary) }));
}
