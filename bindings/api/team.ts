import type { RunReport } from "#engine";
import { decisionsOf } from "./decisions.ts";
import type { Decisions, Progress, Solution } from "./types.ts";

const PROGRESS_INTERVAL_MS = 100;

type Found = NonNullable<RunReport["best"]>;

/** Merges the reports of the workers of one run. */
export class Team {
  readonly #algorithm: string;
  readonly #onProgress: ((progress: Progress) => void) | undefined;
  readonly #reports: (RunReport | undefined)[];
  #best: Solution | null = null;
  #lastProgress = -Infinity;

  constructor(algorithm: string, size: number, onProgress?: (progress: Progress) => void) {
    this.#algorithm = algorithm;
    this.#onProgress = onProgress;
    this.#reports = Array.from({ length: size }, () => undefined);
  }

  /** True once a worker has nothing left to do, which means that the others need not go on. */
  get finished(): boolean {
    return this.#reports.some((report) => report?.status === "finished");
  }

  record(worker: number, report: RunReport): void {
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
  offerFor(worker: number): Decisions | undefined {
    const leader = this.#leader();
    return leader && leader.value < (this.#reports[worker]?.best?.value ?? Infinity) ? decisionsOf(leader) : undefined;
  }

  result(stopped: boolean): Solution | null {
    const leader = this.#leader();
    return leader ? this.#solution(leader, this.finished ? "finished" : stopped ? "stopped" : "limit") : null;
  }

  /** A proof comes first, then the value, then the worker's number: never the order in which reports came in. */
  #leader(): Found | undefined {
    const found = this.#reports.flatMap((report) => report?.best ?? []);
    return found.sort((a, b) => Number(b.optimal) - Number(a.optimal) || a.value - b.value)[0];
  }

  #most(field: "seconds" | "fraction"): number {
    return Math.max(...this.#reports.map((report) => report?.[field] ?? 0));
  }

  #solution(found: Found, status: Solution["status"]): Solution {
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
