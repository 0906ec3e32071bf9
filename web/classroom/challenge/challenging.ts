import type { Instance, Schedule } from "../../../bindings/api/types.ts";
import type { Session } from "../../app/session.ts";
import { ownRun } from "../../solve/runs.ts";
import type { SolveState } from "../../solve/state.ts";
import type { Challenge, ChallengeState } from "./challenge.ts";

/** Entering and leaving a challenge. */
export class Challenging {
  constructor(private readonly session: Session<SolveState & ChallengeState>) {}

  async start(): Promise<void> {
    const { session } = this;
    const { work, challenge } = session.state;
    if (!work || !challenge) return;
    const schedule = await session.attempt("Could not start the challenge", () =>
      this.#startingSchedule(work.instance, challenge),
    );
    if (!schedule || session.state.work !== work || session.state.shown) return;
    const shown = ownRun(schedule);
    session.store.update({ shown, runs: [shown] });
  }

  /** The algorithms come back, and the user's schedule stays. */
  leave(): void {
    this.session.change({ challenge: null });
  }

  /**
   * Where every student starts: the schedule of the first dispatching rule that leaves something to do, and if
   * possible one that can run.
   */
  async #startingSchedule(instance: Instance, { value, objective }: Challenge): Promise<Schedule | null> {
    const { engine, state } = this.session;
    let worst: Schedule | null = null;
    let jammed: Schedule | null = null;
    for (const { name } of state.algorithms.filter(({ family }) => family === "rule")) {
      const schedule = await engine.solve(instance, { algorithm: name, objective });
      if (schedule.runnable === false) jammed ??= schedule;
      else if (schedule.value > value) return schedule;
      else if (!worst || schedule.value > worst.value) worst = schedule;
    }
    return jammed ?? worst;
  }
}
