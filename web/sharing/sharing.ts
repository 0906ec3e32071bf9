import type { Session } from "../app/session.ts";
import type { Challenge } from "../classroom/challenge/challenge.ts";
import { makeLink, type Screen, type SharedLink, type ShareOptions } from "./links/shared_link.ts";

/** What leaves the page. Each gives null if it failed, which the state then tells. */
export class Sharing {
  constructor(private readonly session: Session<Screen>) {}

  /** A link to what is on the screen. */
  async link(options: ShareOptions): Promise<SharedLink | null> {
    return this.#link(this.session.state, options);
  }

  /** The instance and a value to beat, and nothing of any schedule. */
  async challengeLink(challenge: Challenge, options: ShareOptions): Promise<SharedLink | null> {
    const { state } = this.session;
    const settings = { ...state.settings, view: "machine" } as const;
    const blank = { shown: null, comparison: null, isAskingWhy: false, phase: "after" } as const;
    // What-if changes become part of the instance, since the plan from before them would give the answer away.
    const work = state.work && state.whatIf ? { ...state.work, example: null } : state.work;
    return this.#link({ ...state, ...blank, work, whatIf: null, settings, challenge }, options);
  }

  async instanceJson(): Promise<string | null> {
    const { engine, state } = this.session;
    const { work } = state;
    return work && this.session.attempt("Could not write the file", () => engine.instanceJson(work.instance));
  }

  async #link(state: Screen, options: ShareOptions): Promise<SharedLink | null> {
    const { session } = this;
    const { work } = state;
    return work && session.attempt("Could not make the link", () => makeLink(session.engine, work, state, options));
  }
}
