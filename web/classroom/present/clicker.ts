import { simplestFirst, type Comparing } from "../../compare/comparing.ts";
import type { CompareState } from "../../compare/state.ts";
import { rankedRuns } from "../../solve/runs.ts";
import type { Solving } from "../../solve/solving.ts";
import type { SolveState } from "../../solve/state.ts";
import type { Undoing } from "../../undo/undoing.ts";
import type { ChallengeState } from "../challenge/challenge.ts";
import type { Explainer } from "../why/explainer.ts";
import type { WhyState } from "../why/state.ts";

interface Actions {
  readonly solving: Solving;
  readonly comparing: Comparing;
  readonly explainer: Explainer;
  readonly undoing: Undoing;
}

function neighbour<Item>(items: readonly Item[], current: Item, direction: -1 | 1): Item {
  return items[(items.indexOf(current) + direction + items.length) % items.length];
}

export function stepAlgorithm(actions: Actions, { algorithms, settings }: SolveState, direction: -1 | 1): void {
  const names = simplestFirst(algorithms).map(({ name }) => name);
  void actions.solving.chooseAlgorithm(neighbour(names, settings.algorithm, direction));
}

/** A clicker has two buttons. In Solve they step through whatever the screen is about. */
export function click(
  actions: Actions,
  state: SolveState & CompareState & WhyState & ChallengeState,
  direction: -1 | 1,
): void {
  const { work, comparison, followed, settings } = state;
  if (!work) return;
  if (comparison) {
    const names = rankedRuns(state.runs, settings.objective).map(({ algorithm }) => algorithm);
    const { pair } = comparison;
    actions.comparing.choosePair(
      pair ? [pair[0], neighbour(names, pair[1], direction)] : actions.comparing.suggestPair(),
    );
  } else if (state.isAskingWhy && followed !== null) {
    actions.explainer.follow(neighbour([...work.instance.jobs.keys()], followed, direction));
  } else if (state.challenge) {
    actions.undoing.step(direction);
  } else {
    stepAlgorithm(actions, state, direction);
  }
}
