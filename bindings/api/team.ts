import type { RunReport } from "#engine";
import type { RunFacts, RunProgress, Schedule } from "./types.ts";

const PROGRESS_INTERVAL_MS = 100;

export type Valued = Pick<Schedule, "value" | "lowerBound" | "optimal" | "runnable">;

/** Merges the reports of the workers of one run. */
export class Team<Found extends Valued> {
  readonly #algorithm: string;
  readonly #onProgress: ((progress: RunProgress<Found & RunFacts>) => void) | undefined;
  readonly #reports: (RunReport<Found> | undefined)[];
  #best: (Found & RunFacts) | null = null;
  #lastProgress = -Infinity;

  constructor(algorithm: string, size: number, onProgress?: (progress: RunProgress<Found & RunFacts>) => void) {
    this.#algorithm = algorithm;
    this.#onProgress = onProgress;
    this.#reports = Array.from({ length: size }, () => undefined);
  }

  /** True once a worker has nothing left to do, which means that the others need not go on. */
  get finished(): boolean {
    return this.#reports.some((report) => report?.status === "finished");
  }

  record(worker: number, report: RunReport<Found>): void {
    this.#reports[worker] = { ...report, best: report.best ?? this.#reports[worker]?.best };
    if (report.best && report.best.value < (this.#best?.value ?? Infinity)) {
      this.#best = this.#solution(report.best, "running");
    }
    const now = performance.now();
    if (report.status !== "running" || now - this.#lastProgress < PROGRESS_INTERVAL_MS) return;
    this.#lastProgress = now;
    this.#onProgress?.({ seconds: this.#most("seconds"), fraction: this.#most("fraction"), best: this.#best });
  }

  /** The leader's schedule, if it is better than this worker's own. */
  offerFor(worker: number): Found | undefined {
    const leader = this.#leader();
    return leader && leader.value < (this.#reports[worker]?.best?.value ?? Infinity) ? leader : undefined;
  }

  result(stopped: boolean): (Found & RunFacts) | null {
    const leader = this.#leader();
    return leader ? this.#solution(leader, this.finished ? "finished" : stopped ? "stopped" : "limit") : null;
  }

  /** A proof comes first, then the value, then the worker's number: never the order in which reports came in. */
  #leader(): Found | undefined {
    const found = this.#reports.flatMap((report) => (report?.best ? [report.best] : []));
    return found.sort((a, b) => Number(b.optimal) - Number(a.optimal) || a.value - b.value)[0];
  }

  #most(field: "seconds" | "fraction"): number {
    return Math.max(...this.#reports.map((report) => report?.[field] ?? 0));
  }

  #solution(found: Found, status: RunFacts["status"]): Found & RunFacts {
    const lowerBound = Math.max(...this.#reports.map((report) => report?.best?.lowerBound ?? -Infinity));
    return {
      ...found,
      lowerBound,
      // One worker may hold the schedule and another the proof. Doubles tell values apart up to 15 digits.
      optimal:
        found.optimal || (found.runnable !== false && lowerBound === found.value && String(lowerBound).length <= 15),
      algorithm: this.#algorithm,
      seconds: this.#most("seconds"),
      status,
      notices: [...new Set(this.#reports.flatMap((report) => report?.notices ?? []))],
    };
  }
}
