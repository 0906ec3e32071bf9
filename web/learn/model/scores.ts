import type { Candidate } from "../../../bindings/api/types.ts";
import type { Replay } from "./replay.ts";

const ratio = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const tiny = new Intl.NumberFormat("en", { maximumSignificantDigits: 3, notation: "scientific" });

const LENGTHS_OF_TIME = ["duration", "duration per weight", "slack"];

/** What a dispatching rule judges by, in the instance's words. */
export function scoreName({ trace, shop }: Replay): string {
  return trace.score?.name.replace("weight", shop.words.weight) ?? "";
}

/** A dispatching rule's figure for one waiting operation. */
export function formatScore({ trace, shop }: Replay, score: number | null): string {
  if (score === null) return "none";
  if (trace.score?.isTime) return shop.words.time(score);
  if (shop.words.minute !== null && LENGTHS_OF_TIME.includes(trace.score?.name ?? "")) return shop.words.span(score);
  if (Math.abs(score) >= 1000) return Math.round(score).toLocaleString("en");
  return score !== 0 && Math.abs(score) < 1e-4 ? tiny.format(score).toLowerCase() : ratio.format(score + 0);
}

/** "earliest due date", "largest duration". */
export function winningScore(replay: Replay): string {
  const { score } = replay.trace;
  if (!score) return "";
  const [least, most] = score.isTime ? ["earliest", "latest"] : ["smallest", "largest"];
  return `${score.largestFirst ? most : least} ${scoreName(replay)}`;
}

export function scoreOf(candidates: readonly Candidate[], index: number): number | null {
  return candidates.find((candidate) => candidate.index === index)?.score ?? null;
}

/** The others that are judged exactly as the winner is. */
export function tiedWith(candidates: readonly Candidate[], winner: number): number[] {
  const best = scoreOf(candidates, winner);
  return candidates.filter(({ index, score }) => index !== winner && score === best).map(({ index }) => index);
}

export function largestFirst(candidates: readonly Candidate[], winner: number): Candidate[] {
  return candidates.toSorted(
    (a, b) => Number(b.index === winner) - Number(a.index === winner) || (b.score ?? 0) - (a.score ?? 0),
  );
}
