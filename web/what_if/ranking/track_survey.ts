import type { Duetime, Instance, Schedule, SecondTrackRanking } from "../../../bindings/api/types.ts";
import { Latest } from "../../app/async/latest.ts";
import { Store } from "../../app/async/store.ts";

export interface Survey {
  /** What was surveyed. The ranking says nothing about the line after another change, or under another objective. */
  readonly subject: { readonly instance: Instance; readonly schedule: Schedule } | null;
  readonly ranking: SecondTrackRanking | null;
  readonly isRunning: boolean;
  readonly failure: string | null;
}

/** "Where would a second track help most?" */
export class TrackSurvey extends Store<Survey> {
  readonly #running = new Latest();

  constructor(private readonly engine: Duetime) {
    super({ subject: null, ranking: null, isRunning: false, failure: null });
  }

  async start(instance: Instance, schedule: Schedule): Promise<void> {
    const signal = this.#running.start();
    const subject = { instance, schedule };
    const report = (changes: Partial<Survey>): void => {
      if (this.value.subject === subject) this.update(changes);
    };
    this.update({ subject, ranking: null, isRunning: true, failure: null });
    try {
      const onProgress = (ranking: SecondTrackRanking): void => report({ ranking });
      report({ ranking: await this.engine.rankSecondTracks(instance, schedule, { signal, onProgress }) });
    } catch (error) {
      report({ failure: error instanceof Error ? error.message : String(error) });
    }
    report({ isRunning: false });
  }

  /** The sections tried so far stay ranked. */
  stop(): void {
    this.#running.cancel();
  }
}
