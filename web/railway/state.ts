import type { Traffic, Instance, Schedule } from "../../bindings/api/types.ts";
import type { Phase } from "../../bindings/output/chart/line/scene.ts";
import type { OpeningState } from "../opening/state.ts";
import type { Variation } from "../what_if/variation.ts";

export const PHASES: readonly Phase[] = ["after", "before"];

export interface RailwayState {
  /** What happens on a line. It may lag a moment behind the schedule, but is always of the instance on the screen. */
  readonly traffic: { readonly schedule: Schedule; readonly traffic: Traffic } | null;
  readonly selectedSection: number | null;
  /** The timetable as it was wished for, with its conflicts, or as it is scheduled. */
  readonly phase: Phase;
  /** Null while the instance is as it was opened. */
  readonly whatIf: Variation | null;
  readonly isWhatIfPresented: boolean;
}

export const UNTOUCHED_LINE: RailwayState = {
  traffic: null,
  selectedSection: null,
  phase: "after",
  whatIf: null,
  isWhatIfPresented: false,
};

/** The instance as it was opened. It stays the same object through what-if changes. */
export function baseOf({ whatIf, work }: RailwayState & Pick<OpeningState, "work">): Instance | undefined {
  return whatIf?.base ?? work?.instance;
}
