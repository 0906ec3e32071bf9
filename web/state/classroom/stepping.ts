import { withOwnRun, type Edits } from "./edits.ts";
import { NOT_FOLLOWING, type State } from "../state.ts";
import { baseJobOf, shownJobOf } from "../railway/variation.ts";

/** The state at the present step of `edits`. The followed train stays followed for as long as it runs. */
export function stateAtStep(state: State, edits: Edits): Partial<State> {
  const step = edits.steps[edits.at];
  if (step.work === state.work) return { edits, runs: withOwnRun(state.runs, edits) };
  const followed = state.followed === null ? null : shownJobOf(step.whatIf, baseJobOf(state.whatIf, state.followed));
  const { length } = step.work.instance.jobs;
  const hasSameTrains =
    length === state.work?.instance.jobs.length &&
    step.work.instance.jobs.every((_, job) => baseJobOf(step.whatIf, job) === baseJobOf(state.whatIf, job));
  return {
    ...step,
    edits,
    move: null,
    comparison: null,
    // An answer speaks of operations by their numbers.
    ...(followed === null ? NOT_FOLLOWING : { followed, answer: hasSameTrains ? state.answer : null }),
  };
}
