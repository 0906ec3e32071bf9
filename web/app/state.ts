/** The parts of the state, joined. Each feature declares its own, and sees only those that it names. */

import type { ChallengeState } from "../classroom/challenge/challenge.ts";
import type { HandState } from "../classroom/hand/state.ts";
import { NOT_FOLLOWING, type WhyState } from "../classroom/why/state.ts";
import type { CompareState } from "../compare/state.ts";
import { NOT_EDITING, type EditingState } from "../editor/state.ts";
import { NOTHING_OPEN, type OpeningState } from "../opening/state.ts";
import { UNTOUCHED_LINE, type RailwayState } from "../railway/state.ts";
import { NO_CHOICES, NO_RUNS, type SolveState } from "../solve/state.ts";
import { NO_EDITS, type UndoState } from "../undo/edits.ts";
import type { ProblemState } from "./session.ts";
import { AT_HOME, type WhereaboutsState } from "./whereabouts.ts";

export interface State
  extends
    WhereaboutsState,
    ProblemState,
    OpeningState,
    EditingState,
    SolveState,
    CompareState,
    ChallengeState,
    HandState,
    WhyState,
    RailwayState,
    UndoState {}

/** What goes when another instance comes. */
export const FRESH_STATE = {
  ...NO_RUNS,
  ...NOT_FOLLOWING,
  ...UNTOUCHED_LINE,
  edits: NO_EDITS,
  move: null,
  challenge: null,
  comparison: null,
  problem: null,
} satisfies Partial<State>;

export const INITIAL_STATE: State = { ...AT_HOME, ...NOTHING_OPEN, ...NOT_EDITING, ...NO_CHOICES, ...FRESH_STATE };
