/** The planner's own columns, which scheduling ignores. */

import type { Instance, Note } from "../api/types.ts";

/** The heading under which a table's own step numbers are kept. */
const STEP = "step";

function allNotesOf({ jobs, operations }: Instance, operation: number): Note[] {
  const { notes = [], firstOperation } = jobs[operations.job[operation]];
  return notes.filter(({ step }) => step === undefined || step === operation - firstOperation);
}

/** Its job's and its own, without its step number. */
export function notesOf(instance: Instance, operation: number): Note[] {
  return allNotesOf(instance, operation).filter(({ heading }) => heading !== STEP);
}

/** Such as "20", if the planner numbered the steps. */
export function ownStepOf(instance: Instance, operation: number): string | undefined {
  return allNotesOf(instance, operation).find(({ heading }) => heading === STEP)?.text;
}
