import type { AlgorithmInfo, Objective, Schedule, Solution } from "../../bindings/api/types.ts";

export interface CurvePoint {
  readonly seconds: number;
  readonly value: number;
}

/** Stands in place of an algorithm for a schedule made by hand. Links name it in a comparison. */
export const OWN = "own";

/** The same for a search of a line in the paper's model, in which stations hold any number of trains. */
export const PAPER = "paper";

/** A schedule on the screen or in the strip of runs. */
export interface Run {
  readonly algorithm: string;
  readonly schedule: Schedule;
  /** `restored` for a schedule that came with a link or from the browser's history, `mended` after a what-if. */
  readonly status: Solution["status"] | "restored" | "mended" | "own";
  /** Solving time, with that of the runs that this one continued. */
  readonly seconds: number;
  readonly notices: readonly string[];
  /** Each improvement. */
  readonly curve: readonly CurvePoint[];
}

export function restoredRun(algorithm: string, schedule: Schedule): Run {
  return { algorithm, schedule, status: "restored", seconds: 0, notices: [], curve: [] };
}

export function ownRun(schedule: Schedule): Run {
  return { ...restoredRun(OWN, schedule), status: "own" };
}

export function isOwn(run: Run | null): boolean {
  return run?.algorithm === OWN;
}

export function isOnPaper(run: Run | null): boolean {
  return run?.algorithm === PAPER;
}

/** Whether it is the run of an algorithm that can be chosen. */
export function isListed(run: Run | null): boolean {
  return !isOwn(run) && !isOnPaper(run);
}

/** For sorting: a plan that can run comes before any that cannot, and then the lower value. */
export function byMerit({ schedule: a }: Run, { schedule: b }: Run): number {
  return Number(a.runnable === false) - Number(b.runnable === false) || a.value - b.value;
}

export function runLabel(algorithms: readonly AlgorithmInfo[], algorithm: string): string {
  if (algorithm === PAPER) return "Paper’s model";
  return algorithm === OWN ? "Yours" : (algorithms.find(({ name }) => name === algorithm)?.label ?? algorithm);
}

/** Follows a run's reports, and keeps the curve of the run that it continues. */
export class RunRecorder {
  readonly #secondsBefore: number;
  #curve: readonly CurvePoint[];

  constructor(
    private readonly algorithm: string,
    start: Run | null,
  ) {
    // A value from the other model is no point of this curve.
    const from = algorithm === PAPER || start?.schedule.runnable === false ? null : start;
    const continued = from?.algorithm === algorithm && from.curve.length > 0 ? from : null;
    this.#secondsBefore = continued?.seconds ?? 0;
    this.#curve = continued?.curve ?? (from ? [{ seconds: 0, value: from.schedule.value }] : []);
  }

  record(best: Solution, elapsed: number): Run {
    const seconds = this.#secondsBefore + elapsed;
    if (best.value < (this.#curve.at(-1)?.value ?? Infinity)) {
      this.#curve = [...this.#curve, { seconds, value: best.value }];
    }
    const { status, notices } = best;
    return { algorithm: this.algorithm, schedule: best, status, seconds, notices, curve: this.#curve };
  }
}

/** A new run replaces those of its algorithm, except the best of them if that is better: nothing good is lost. */
export function addRun(runs: readonly Run[], run: Run): Run[] {
  const best = bestRun(runs, run.algorithm, run.schedule.objective);
  const kept = best && byMerit(best, run) < 0 ? best : null;
  const isRival = (other: Run): boolean =>
    other.algorithm === run.algorithm && other.schedule.objective === run.schedule.objective;
  return [...runs.filter((other) => other === kept || !isRival(other)), run];
}

export function bestRun(runs: readonly Run[], algorithm: string, objective: Objective): Run | undefined {
  return runs.filter((run) => run.algorithm === algorithm && run.schedule.objective === objective).sort(byMerit)[0];
}

/** The best run of each algorithm, best first. */
export function rankedRuns(runs: readonly Run[], objective: Objective): Run[] {
  return runs.filter((run) => run === bestRun(runs, run.algorithm, objective)).sort(byMerit);
}

/** The best of those that fit a line's station tracks. */
export function bestRunnable(runs: readonly Run[], objective: Objective): Run | undefined {
  return rankedRuns(runs, objective).find((run) => run.schedule.runnable && !isOnPaper(run));
}
