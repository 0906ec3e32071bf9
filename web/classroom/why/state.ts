import type { Explanation, Schedule } from "../../../bindings/api/types.ts";

/** Why a job is done when it is, in this schedule. */
export interface Answer {
  readonly job: number;
  readonly schedule: Schedule;
  readonly explanation: Explanation;
}

export interface WhyState {
  /** The job that the user follows through the shop. */
  readonly followed: number | null;
  readonly isAskingWhy: boolean;
  /** It may lag a moment behind the job and the schedule. */
  readonly answer: Answer | null;
}

export const NOT_FOLLOWING: WhyState = { followed: null, isAskingWhy: false, answer: null };
