import type { Duetime } from "../../bindings/api/types.ts";
import type { History } from "./links/bookmark.ts";
import { HistoryKeeper } from "./links/history_keeper.ts";
import { INITIAL_STATE, type Settings, type State } from "./state.ts";
import { Store } from "./store.ts";

/** What the parts of the workbench share: the engine, the state, the history, and one way to report a failure. */
export class Session {
  readonly store = new Store<State>(INITIAL_STATE);
  readonly history: HistoryKeeper;

  constructor(
    readonly engine: Duetime,
    history: History,
  ) {
    this.history = new HistoryKeeper(
      engine,
      history,
      () => this.state,
      (error) => this.report("A reload would lose this work", error),
    );
  }

  get state(): State {
    return this.store.value;
  }

  /** For what the user chose, and expects to find again after a reload. */
  change(changes: Partial<State>): void {
    this.store.update(changes);
    this.history.adopt();
    this.history.remember();
  }

  changeSettings(changes: Partial<Settings>): void {
    this.change({ settings: { ...this.state.settings, ...changes } });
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
    this.store.update({ problem: { title, message: error instanceof Error ? error.message : String(error) } });
  }
}
