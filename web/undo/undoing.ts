import type { Session } from "../app/session.ts";
import type { HandState } from "../classroom/hand/state.ts";
import { NOT_FOLLOWING, type WhyState } from "../classroom/why/state.ts";
import type { CompareState } from "../compare/state.ts";
import type { RailwayState } from "../railway/state.ts";
import { baseJobOf, shownJobOf } from "../what_if/variation.ts";
import type { Run } from "../solve/runs.ts";
import type { Solving } from "../solve/solving.ts";
import type { SolveState } from "../solve/state.ts";
import { afterEdit, caughtUp, hasEdits, stepOf, withOwnRun, type Edits, type UndoState } from "./edits.ts";

/** The parts of the state that a step back or forward touches. */
export type Undoable = UndoState & SolveState & RailwayState & HandState & WhyState & CompareState;

/** The state at the present step of `edits`. The followed train stays followed for as long as it runs. */
export function stateAtStep(state: Undoable, edits: Edits): Partial<Undoable> {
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

/** Whether undo (-1) or redo (1) has somewhere to go from the schedule on the screen. */
export function canStep(state: Undoable, direction: -1 | 1): boolean {
  const here = stepOf(state);
  if (!here || state.move?.isHeld || !hasEdits(state)) return false;
  const { steps, at } = caughtUp(state.edits, here);
  return at + direction in steps;
}

/** Undo and redo of moves and of what-if changes. */
export class Undoing {
  constructor(
    private readonly session: Session<Undoable>,
    private readonly solving: Solving,
  ) {}

  /** Shows a schedule that the user made, as a new step. */
  showOwn(shown: Run): void {
    const { state } = this.session;
    const here = stepOf(state);
    if (here) this.#show(afterEdit(state.edits, here, { ...here, shown }));
  }

  /** Undoes (-1) or redoes (1). */
  step(direction: -1 | 1): void {
    const { session } = this;
    if (!canStep(session.state, direction)) return;
    this.solving.abandon();
    const here = stepOf(session.state);
    const edits = here && caughtUp(session.state.edits, here);
    if (edits) this.#show({ ...edits, at: edits.at + direction });
  }

  #show(edits: Edits): void {
    this.session.store.update(stateAtStep(this.session.state, edits));
    this.solving.showRun(edits.steps[edits.at].shown);
  }
}
