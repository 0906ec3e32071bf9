import type { Duetime } from "../../bindings/api/types.ts";
import type { HistoryKeeper } from "../sharing/history/history_keeper.ts";
import type { Store } from "./async/store.ts";

export interface Problem {
  readonly title: string;
  readonly message: string;
}

export interface ProblemState {
  readonly problem: Problem | null;
}

/**
 * What the features share: the engine, the state, the history, and one way to report a failure. There is one session,
 * and a feature takes it as a `Session` of only those parts of the state that it needs.
 */
export class Session<Parts extends object> {
  constructor(
    readonly engine: Duetime,
    readonly store: Store<Parts & ProblemState>,
    readonly history: HistoryKeeper,
  ) {}

  get state(): Parts {
    return this.store.value;
  }

  /** For what the user chose, and expects to find again after a reload. */
  change(changes: Partial<Parts & ProblemState>): void {
    this.store.update(changes);
    this.history.adopt();
    this.history.remember();
  }

  /** Null if the action failed, which the state then tells, or if the signal withdrew it. */
  async attempt<Result>(title: string, action: () => Promise<Result>, signal?: AbortSignal): Promise<Result | null> {
    try {
      const result = await action();
      return signal?.aborted ? null : result;
    } catch (error) {
      if (!signal?.aborted) this.report(title, error);
      return null;
    }
  }

  report(title: string, error: unknown): void {
    const store: Store<ProblemState> = this.store;
    store.update({ problem: { title, message: error instanceof Error ? error.message : String(error) } });
  }
}
