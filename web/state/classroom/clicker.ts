import { simplestFirst } from "../solving/comparing.ts";
import { rankedRuns } from "../solving/runs.ts";
import type { State } from "../state.ts";
import type { Workbench } from "../workbench.ts";

function neighbour<Item>(items: readonly Item[], current: Item, direction: -1 | 1): Item {
  return items[(items.indexOf(current) + direction + items.length) % items.length];
}

export function stepAlgorithm(workbench: Workbench, { algorithms, settings }: State, direction: -1 | 1): void {
  const names = simplestFirst(algorithms).map(({ name }) => name);
  void workbench.solving.chooseAlgorithm(neighbour(names, settings.algorithm, direction));
}

/** A clicker has two buttons. In Solve they step through whatever the screen is about. */
export function click(workbench: Workbench, state: State, direction: -1 | 1): void {
  const { work, comparison, followed, settings } = state;
  if (!work) return;
  if (comparison) {
    const names = rankedRuns(state.runs, settings.objective).map(({ algorithm }) => algorithm);
    const { pair } = comparison;
    workbench.comparing.choosePair(
      pair ? [pair[0], neighbour(names, pair[1], direction)] : workbench.comparing.suggestPair(),
    );
  } else if (state.isAskingWhy && followed !== null) {
    workbench.explainer.follow(neighbour([...work.instance.jobs.keys()], followed, direction));
  } else if (state.challenge) {
    workbench.hand.step(direction);
  } else {
    stepAlgorithm(workbench, state, direction);
  }
}
