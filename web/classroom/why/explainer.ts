import type { Schedule } from "../../../bindings/api/types.ts";
import { OneAtATime } from "../../app/async/one_at_a_time.ts";
import type { Session } from "../../app/session.ts";
import type { SolveState } from "../../solve/state.ts";
import { NOT_FOLLOWING, type WhyState } from "./state.ts";

/** The job that one would ask about first: the latest, or else the last to be done. */
export function jobInQuestion({ tardiness, completions, lateJobs }: Schedule): number {
  const times = lateJobs > 0 ? tardiness : completions;
  return times.reduce((worst, time, job) => (time > times[worst] ? job : worst), 0);
}

/** Follows a job. Once the user asks why it is late, the answer keeps up with the job and the schedule on the screen. */
export class Explainer {
  readonly #asking = new OneAtATime();
  #question: { readonly job: number; readonly schedule: Schedule } | null = null;

  constructor(private readonly session: Session<SolveState & WhyState>) {
    session.store.subscribe(() => this.#keepUp());
  }

  /** Letting go of the job also ends the question. */
  follow(job: number | null): void {
    const { session } = this;
    if (!session.state.isAskingWhy) session.store.update({ followed: job });
    else session.change(job === null ? NOT_FOLLOWING : { followed: job });
  }

  askWhy(job: number): void {
    this.session.change({ followed: job, isAskingWhy: true });
  }

  #keepUp(): void {
    const { session } = this;
    const { work, shown, followed: job, isAskingWhy } = session.state;
    if (!work || !shown || job === null || !isAskingWhy) {
      this.#question = null;
      return;
    }
    const { schedule } = shown;
    if (this.#question?.job === job && this.#question.schedule === schedule) return;
    this.#question = { job, schedule };
    this.#asking.request(async () => {
      const explanation = await session.attempt("Could not explain", () =>
        session.engine.explain(work.instance, schedule, job),
      );
      const isWanted = session.state.work === work && session.state.isAskingWhy;
      if (explanation && isWanted) session.store.update({ answer: { job, schedule, explanation } });
    });
  }
}
