/** What a link says about Solve beyond its settings. The keys are released: what one means never changes. */

import type { Instance, Objective, Schedule } from "../../../bindings/api/types.ts";
import type { Place } from "../../app/whereabouts.ts";
import type { Challenge, ChallengeState } from "../../classroom/challenge/challenge.ts";
import type { WhyState } from "../../classroom/why/state.ts";
import type { CompareState, Comparison } from "../../compare/state.ts";
import type { RailwayState } from "../../railway/state.ts";
import { baselineText } from "../../what_if/baseline_link.ts";
import { bestRun, isListed, isOnPaper, isOwn, OWN, ownRun, PAPER, restoredRun, type Run } from "../../solve/runs.ts";
import { findAlgorithm, type Settings } from "../../solve/settings.ts";
import { currentRun, type SolveState } from "../../solve/state.ts";
import { leastValueOf } from "../../../bindings/output/wording/objectives.ts";

/** The parts of the state of which a link to Solve tells. */
export type SolveScreen = SolveState & CompareState & ChallengeState & WhyState & RailwayState;

/** The run that a link must carry. Every algorithm but a search gives the same schedule again. */
export function carriedRun(state: SolveScreen): Run | null {
  const { shown, comparison, runs, settings, algorithms } = state;
  if (!isListed(shown)) return shown;
  const isOnShow = (name: string): boolean => comparison?.pair?.includes(name) ?? true;
  const own = comparison && bestRun(runs, OWN, settings.objective);
  if (own && isOnShow(OWN)) return own;
  const run = currentRun(state);
  return run && isOnShow(run.algorithm) && findAlgorithm(algorithms, run.algorithm)?.anytime ? run : null;
}

export function solvePlace(state: SolveScreen): Place {
  const { challenge, comparison, followed, isAskingWhy, phase, whatIf, folds } = state;
  const was = whatIf && baselineText(whatIf);
  return {
    ...(isOwn(carriedRun(state)) && { own: "1" }),
    ...(isOnPaper(carriedRun(state)) && { paper: "1" }),
    ...(challenge && { [challenge.isBest ? "match" : "beat"]: String(challenge.value) }),
    ...(comparison && { compare: comparison.pair?.join(",") ?? "all" }),
    ...(isAskingWhy && followed !== null && { why: String(followed + 1) }),
    ...(phase === "before" && { phase }),
    ...(folds !== null && { fold: folds ? "1" : "0" }),
    ...(was && { was }),
  };
}

function challengeAt({ beat, match }: Place, objective: Objective): Challenge | null {
  const value = Number.parseFloat(match ?? beat);
  return Number.isFinite(value) && value >= leastValueOf(objective)
    ? { value, objective, isBest: match !== undefined }
    : null;
}

function comparisonAt({ compare }: Place): Comparison | null {
  if (!compare) return null;
  const [first, second] = compare.split(",");
  return { pair: second ? [first, second] : null, running: null };
}

/** The part of the state that a link's place and schedule stand for. What makes no sense is passed over. */
export function solveStateAt(
  place: Place,
  instance: Instance,
  { algorithm, objective }: Settings,
  schedule: Schedule | null,
): Partial<SolveScreen> {
  const challenge = challengeAt(place, objective);
  const shown = schedule && (place.own ? ownRun(schedule) : restoredRun(place.paper ? PAPER : algorithm, schedule));
  const job = Number(place.why) - 1;
  const isAskingWhy = job in instance.jobs;
  return {
    shown,
    runs: shown ? [shown] : [],
    challenge,
    comparison: challenge ? null : comparisonAt(place),
    followed: isAskingWhy ? job : null,
    isAskingWhy,
    folds: place.fold ? place.fold === "1" : null,
    phase: place.phase === "before" && instance.line ? "before" : "after",
  };
}
