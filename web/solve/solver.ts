import type { Duetime, Instance } from "../../bindings/api/types.ts";
import { nextTask } from "../app/async/next_task.ts";
import type { Store } from "../app/async/store.ts";
import { addRun, PAPER, RunRecorder, type Run } from "./runs.ts";
import { findAlgorithm } from "./settings.ts";
import type { SolveState } from "./state.ts";

/** In operations. */
const LARGE_INSTANCE = 2000;

/** Runs one algorithm at a time, and puts its progress and its result into the state. */
export class Solver {
  readonly #engine: Duetime;
  readonly #store: Store<SolveState>;
  #current: AbortController | null = null;

  constructor(engine: Duetime, store: Store<SolveState>) {
    this.#engine = engine;
    this.#store = store;
  }

  /** Solves with the state's settings. Resolves to whether a schedule came of it. */
  async solve(instance: Instance, from: Run | null, ignoreTracks = false): Promise<boolean> {
    this.abandon();
    const controller = (this.#current = new AbortController());
    const isCurrent = (): boolean => this.#current === controller;
    const store = this.#store;
    const { algorithm, objective, seconds, seed } = store.value.settings;
    const isTimed = typeof findAlgorithm(store.value.algorithms, algorithm)?.defaultSeconds === "number";
    const recorder = new RunRecorder(ignoreTracks ? PAPER : algorithm, from);

    store.update({ progress: { seconds: 0, fraction: 0 } });
    try {
      // The views change first: once the workers hold every core, that takes several times as long.
      if (instance.operations.job.length >= LARGE_INSTANCE) await nextTask();
      const solution = await this.#engine.solve(instance, {
        algorithm,
        objective,
        seconds: (isTimed ? seconds : null) ?? undefined,
        // With the same seed, a continued search could walk the same fruitless path again.
        seed: from ? Math.round(from.seconds * 1000) + (seed ?? 0) : (seed ?? undefined),
        from: from?.schedule,
        ignoreTracks,
        signal: controller.signal,
        onProgress: ({ best, ...progress }) => {
          if (!isCurrent()) return;
          store.update(best ? { progress, shown: recorder.record(best, progress.seconds) } : { progress });
        },
      });
      if (!isCurrent()) return false;
      const run = recorder.record(solution, solution.seconds);
      this.#current = null;
      store.update({ progress: null, shown: run, runs: addRun(store.value.runs, run) });
      return true;
    } catch (error) {
      if (!isCurrent()) return false;
      const wasStopped = controller.signal.aborted;
      this.abandon();
      if (wasStopped) return false;
      throw error;
    }
  }

  /** The run ends with its best schedule so far. */
  stop(): void {
    this.#current?.abort();
  }

  /** Ends the run without waiting for its answer. What it has shown stays, as a stopped run. */
  abandon(): void {
    const controller = this.#current;
    if (!controller) return;
    this.#current = null;
    controller.abort();
    const { shown, runs } = this.#store.value;
    const stopped: Run | null = shown?.status === "running" ? { ...shown, status: "stopped" } : null;
    this.#store.update(stopped ? { progress: null, shown: stopped, runs: addRun(runs, stopped) } : { progress: null });
  }
}
