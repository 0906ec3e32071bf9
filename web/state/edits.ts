import { isOwn, type Run } from "./runs.ts";

/** The schedules that undo and redo walk through. */
export interface Edits {
  readonly steps: readonly Run[];
  readonly at: number;
}

export const NO_EDITS: Edits = { steps: [], at: -1 };

/** A large schedule takes megabytes. */
const MOST_STEPS = 200;

/** A move from another run keeps the earlier work within reach of undo. */
export function afterMove({ steps, at }: Edits, from: Run, to: Run): Edits {
  const past = steps.slice(0, at + 1).filter(({ schedule }) => schedule.objective === to.schedule.objective);
  const all = [...past, ...(past.at(-1) === from ? [] : [from]), to].slice(-MOST_STEPS);
  return { steps: all, at: all.length - 1 };
}

/** The user's own run is the last that has not been undone. */
export function withOwnRun(runs: readonly Run[], { steps, at }: Edits): Run[] {
  const own = steps.slice(0, at + 1).findLast(isOwn);
  const { objective } = steps[at].schedule;
  return [...runs.filter((run) => !isOwn(run) || run.schedule.objective !== objective), ...(own ? [own] : [])];
}
