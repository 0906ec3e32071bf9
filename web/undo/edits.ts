import type { Work } from "../opening/state.ts";
import type { RailwayState } from "../railway/state.ts";
import { isOwn, type Run } from "../solve/runs.ts";
import type { SolveState } from "../solve/state.ts";

/** An instance with its runs, as a move or a what-if change left it. */
export interface Step extends Pick<RailwayState, "whatIf" | "traffic">, Pick<SolveState, "runs"> {
  readonly work: Work;
  readonly shown: Run;
}

/** What undo and redo walk through. */
export interface Edits {
  readonly steps: readonly Step[];
  readonly at: number;
}

export interface UndoState {
  readonly edits: Edits;
}

export const NO_EDITS: Edits = { steps: [], at: -1 };

/** A large schedule takes megabytes. */
const MOST_STEPS = 200;

export function stepOf({ work, shown, whatIf, runs, traffic }: SolveState & RailwayState): Step | null {
  return work && shown && { work, shown, whatIf, runs, traffic };
}

function appended({ steps, at }: Edits, step: Step): Edits {
  const isKept = ({ work, shown }: Step): boolean =>
    work !== step.work || shown.schedule.objective === step.shown.schedule.objective;
  const all = [...steps.slice(0, at + 1).filter(isKept), step].slice(-MOST_STEPS);
  return { steps: all, at: all.length - 1 };
}

/**
 * Makes what is on the screen the present step. The search that follows a what-if change belongs to that change.
 * Any other run becomes a step of its own, which keeps earlier work by hand within reach.
 */
export function caughtUp(edits: Edits, here: Step): Edits {
  const { steps, at } = edits;
  if (at < 0) return appended(edits, here);
  const { shown, work } = steps[at];
  const bordersOnChange = [at - 1, at + 1].some((index) => index in steps && steps[index].work !== work);
  const isSame = shown === here.shown || (bordersOnChange && !isOwn(shown));
  return isSame ? { steps: steps.map((step, index) => (index === at ? here : step)), at } : appended(edits, here);
}

export function afterEdit(edits: Edits, from: Step, to: Step): Edits {
  return appended(caughtUp(edits, from), to);
}

/** Moves are undone only from the schedule that they made, and what-if changes from any. */
export function hasEdits({ edits: { steps, at }, shown, work }: SolveState & UndoState): boolean {
  return steps[at]?.shown === shown || steps.some((step) => step.work !== work);
}

/** The user's own run is the last that has not been undone. */
export function withOwnRun(runs: readonly Run[], { steps, at }: Edits): Run[] {
  const { work, shown } = steps[at];
  const own = steps.slice(0, at + 1).findLast((step) => step.work === work && isOwn(step.shown));
  const others = runs.filter((run) => !isOwn(run) || run.schedule.objective !== shown.schedule.objective);
  return own ? [...others, own.shown] : others;
}
