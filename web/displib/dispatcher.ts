import type { DisplibPlan, DisplibReading, DisplibSolution, Duetime, Progress } from "../../bindings/api/types.ts";
import { Latest } from "../app/async/latest.ts";
import { Store } from "../app/async/store.ts";
import { download } from "../app/browser/download.ts";

/** With more operations, two seconds leave much to gain. */
const MOST_FOR_A_SHORT_SEARCH = 1000;

export interface Dispatch {
  /** One that came with the problem has no facts of a run. */
  readonly plan: DisplibPlan | DisplibSolution | null;
  readonly algorithm: string;
  readonly seconds: number;
  readonly progress: Omit<Progress, "best"> | null;
  readonly failure: Error | null;
}

/** Solves one DISPLIB problem. Each search goes on from the plan so far, and no method rejects. */
export class Dispatcher extends Store<Dispatch> {
  readonly #search = new Latest();
  #seed = 0;

  constructor(
    private readonly engine: Duetime,
    private readonly reading: DisplibReading,
  ) {
    const seconds = reading.problem.operationCount > MOST_FOR_A_SHORT_SEARCH ? 10 : 2;
    super({ plan: reading.plan, algorithm: "optimize", seconds, progress: null, failure: null });
  }

  async solve(): Promise<void> {
    const { plan: from, algorithm, seconds } = this.value;
    const signal = this.#search.start();
    this.update({ progress: { seconds: 0, fraction: 0 }, failure: null });
    await this.#attempt(async () => {
      const plan = await this.engine.solveDisplib(this.reading.problem, {
        algorithm,
        seconds,
        seed: ++this.#seed,
        from: from ?? undefined,
        signal,
        onProgress: ({ best, ...progress }) => this.update({ progress, plan: best ?? from }),
      });
      this.update({ plan });
    }, signal);
    this.update({ progress: null });
  }

  stop(): void {
    this.#search.cancel();
  }

  async download(): Promise<void> {
    const { problem } = this.reading;
    const { plan } = this.value;
    if (!plan) return;
    await this.#attempt(async () =>
      download(`${problem.name}.solution`, "json", await this.engine.displibJson(problem, plan)),
    );
  }

  async #attempt(action: () => Promise<void>, signal?: AbortSignal): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!signal?.aborted) this.update({ failure: error instanceof Error ? error : new Error(String(error)) });
    }
  }
}
