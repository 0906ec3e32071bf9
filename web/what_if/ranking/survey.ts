import type { Change, ChangeRanking, Duetime, Instance, Schedule } from "../../../bindings/api/types.ts";
import { Latest } from "../../app/async/latest.ts";
import { Store } from "../../app/async/store.ts";

export interface Survey {
  /** What was surveyed. The ranking says nothing about the instance after another change, or under another objective. */
  readonly subject: { readonly instance: Instance; readonly schedule: Schedule } | null;
  readonly ranking: ChangeRanking | null;
  readonly isRunning: boolean;
  readonly failure: string | null;
}

/** Tries ways to add capacity, one at a time. */
export class ChangeSurvey extends Store<Survey> {
  readonly #running = new Latest();

  constructor(private readonly engine: Duetime) {
    super({ subject: null, ranking: null, isRunning: false, failure: null });
  }

  async start(instance: Instance, schedule: Schedule, changes: readonly Change[]): Promise<void> {
    const signal = this.#running.start();
    const subject = { instance, schedule };
    const report = (news: Partial<Survey>): void => {
      if (this.value.subject === subject) this.update(news);
    };
    this.update({ subject, ranking: null, isRunning: true, failure: null });
    try {
      const onProgress = (ranking: ChangeRanking): void => report({ ranking });
      report({ ranking: await this.engine.rankChanges(instance, schedule, changes, { signal, onProgress }) });
    } catch (error) {
      report({ failure: error instanceof Error ? error.message : String(error) });
    }
    report({ isRunning: false });
  }

  /** The changes tried so far stay ranked. */
  stop(): void {
    this.#running.cancel();
  }
}
