import type { Schedule } from "../../bindings/api/types.ts";
import { OneAtATime } from "../app/async/one_at_a_time.ts";
import type { Session } from "../app/session.ts";
import type { SolveState } from "../solve/state.ts";
import type { RailwayState } from "./state.ts";

/** A search improves many times a second, and needs the cores more than the marks of its meets do. */
const LEAST_PAUSE_MS = 100;
const PAUSE_PER_WORK = 3;

/** Keeps the state's traffic up with the schedule on the screen. */
export class TrafficWatcher {
  readonly #asking = new OneAtATime();
  #asked: Schedule | null = null;

  constructor(private readonly session: Session<SolveState & RailwayState>) {
    session.store.subscribe(() => this.#keepUp());
  }

  #keepUp(): void {
    const { session } = this;
    const { work, shown, traffic, settings, whatIf } = session.state;
    const line = work?.instance.line;
    // An inferred line has no stations to overload, so only the diagram and a what-if ask for its traffic.
    const isWanted = line && (!line.inferred || settings.view === "line" || whatIf);
    if (!isWanted || !shown || shown.schedule === traffic?.schedule) {
      this.#asked = null;
      return;
    }
    if (shown.schedule === this.#asked) return;
    const schedule = (this.#asked = shown.schedule);
    this.#asking.request(async () => {
      const startedAt = performance.now();
      const found = await session.attempt("Could not find the meets", () =>
        session.engine.traffic(work.instance, schedule),
      );
      if (!found || session.state.work !== work || this.#asked === null) return;
      session.store.update({ traffic: { schedule, traffic: found } });
      const pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_WORK * (performance.now() - startedAt));
      if (session.state.progress) await new Promise((resolve) => setTimeout(resolve, pause));
    });
  }
}
