import type { Step } from "../../../bindings/api/types.ts";
import { isRailway } from "../../../bindings/output/wording/vocabulary.ts";
import type { Replay } from "./replay.ts";
import { winningScore } from "./scores.ts";

export interface CodeLine {
  readonly text: string;
  readonly depth: number;
  /** The steps that carry this line out. A line that only opens a loop has none. */
  readonly kind: Step["kind"] | null;
}

const line = (depth: number, kind: CodeLine["kind"], text: string): CodeLine => ({ text, depth, kind });

export function pseudocodeOf(replay: Replay): CodeLine[] {
  return [
    line(0, "start", "Compute heads from the routes"),
    ...loopOf(replay),
    line(0, "end", "The heads are the start times"),
  ];
}

function loopOf(replay: Replay): CodeLine[] {
  const { job, machine, operation } = replay.shop.words;
  switch (replay.method) {
    case "srt":
      return [
        line(0, null, `While a ${job} is unexamined:`),
        line(1, "critical", `Take the one that ${isRailway(replay.shop.instance) ? "arrives" : "ends"} last`),
        line(1, null, `For each of its ${operation}s:`),
        line(2, "compare", "Per edge: smaller head first"),
        line(2, "raise", "Raise heads along the arcs"),
      ];
    case "bottleneck":
      return [
        line(0, null, `While a ${machine} is open:`),
        line(1, "subproblem", "Solve each open one alone"),
        line(1, "bottleneck", "Fix the most harmful one"),
        line(1, "reoptimize", "Re-optimise the fixed ones"),
      ];
    case "rule":
      return [
        line(0, null, `Whenever a ${machine} is free and ${job}s wait for it:`),
        line(1, "dispatch", `Start the one with the ${winningScore(replay)}; the others wait`),
      ];
  }
}
