import type { AlgorithmInfo, Objective, Schedule, Solution } from "../../bindings/api/types.ts";

export interface CurvePoint {
  readonly seconds: number;
  readonly value: number;
}

/** Stands in place of an algorithm for a schedule made by hand. Links name it in a comparison. */
export const OWN = "own";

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

export function runLabel(algorithms: readonly AlgorithmInfo[], algorithm: string): string {
  return algorithm === OWN ? "Yours" : (algorithms.find(({ name }) => name === algorithm)?.label ?? algorithm);
}

/** Follows a run's reports, and keeps the curve of the run that it continues. */
export class RunRecorder {
  readonly #secondsBefore: number;
  #curve: readonly CurvePoint[];

  constructor(algorithm: string, from: Run | null) {
    const continued = from?.algorithm === algorithm && from.curve.length > 0 ? from : null;
    this.#secondsBefore = continued?.seconds ?? 0;
    this.#curve = continued?.curve ?? (from ? [{ seconds: 0, value: from.schedule.value }] : []);
  }

  record(best: Solution, elapsed: number): Run {
    const seconds = this.#secondsBefore + elapsed;
    if (best.value < (this.#curve.at(-1)?.value ?? Infinity)) {
      this.#curve = [...this.#curve, { seconds, value: best.value }];
    }
    const { algorithm, status, notices } = best;
    return { algorithm, schedule: best, status, seconds, notices, curve: this.#curve };
  }
}

/** A new run replaces those of its algorithm, except the best of them if that is better: nothing good is lost. */
export function addRun(runs: readonly Run[], run: Run): Run[] {
  const best = bestRun(runs, run.algorithm, run.schedule.objective);
  const kept = best && best.schedule.value < run.schedule.value ? best : null;
  const isRival = (other: Run): boolean =>
    other.algorithm === run.algorithm && other.schedule.objective === run.schedule.objective;
  return [...runs.filter((other) => other === kept || !isRival(other)), run];
}

export function bestRun(runs: readonly Run[], algorithm: string, objective: Objective): Run | undefined {
  return runs
    .filter((run) => run.algorithm === algorithm && run.schedule.objective === objective)
    .sort((a, b) => a.schedule.value - b.schedule.value)[0];
}

/** The best run of each algorithm, best first. */
export function rankedRuns(runs: readonly Run[], objective: Objective): Run[] {
  return runs
    .filter((run) => run === bestRun(runs, run.algorithm, objective))
    .sort((a, b) => a.schedule.value - b.schedule.value);
}
