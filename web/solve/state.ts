import type { AlgorithmInfo } from "../../bindings/api/types.ts";
import type { OpeningState } from "../opening/state.ts";
import { isOnPaper, type Run } from "./runs.ts";
import { FIRST_SETTINGS, type Settings } from "./settings.ts";

export interface RunsState {
  /** The run under way. */
  readonly progress: { readonly seconds: number; readonly fraction: number } | null;
  /** The schedule on the screen: a finished run, or the best so far of the one under way. */
  readonly shown: Run | null;
  /** The finished runs on this instance. */
  readonly runs: readonly Run[];
}

export const NO_RUNS: RunsState = { progress: null, shown: null, runs: [] };

export interface ChoicesState {
  /** The algorithms as the engine describes them, and in the words of the instance. */
  readonly catalogue: readonly AlgorithmInfo[];
  readonly algorithms: readonly AlgorithmInfo[];
  readonly settings: Settings;
  /** Whether the charts fold closed time away. Null until the user says. */
  readonly folds: boolean | null;
}

export const NO_CHOICES: ChoicesState = { catalogue: [], algorithms: [], settings: FIRST_SETTINGS, folds: null };

/** An instance and its schedules, on which most other features build. */
export type SolveState = Pick<OpeningState, "work"> & ChoicesState & RunsState;

/** The shown run, if it belongs to the chosen algorithm and objective. */
export function currentRun({ shown, settings }: SolveState): Run | null {
  const isChosen = shown?.algorithm === settings.algorithm || isOnPaper(shown);
  return isChosen && shown?.schedule.objective === settings.objective ? shown : null;
}
