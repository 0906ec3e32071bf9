import type { Session } from "./session.ts";
import { makeLink, type SharedLink, type ShareOptions } from "./shared_link.ts";

/** What leaves the page. Each gives null if it failed, which the state then tells. */
export class Sharing {
  constructor(private readonly session: Session) {}

  /** A link to what is on the screen. */
  async link(options: ShareOptions): Promise<SharedLink | null> {
    const { engine, state } = this.session;
    const { work } = state;
    return work && this.session.attempt("Could not make the link", () => makeLink(engine, work, state, options));
  }

  async instanceJson(): Promise<string | null> {
    const { engine, state } = this.session;
    const { work } = state;
    return work && this.session.attempt("Could not write the file", () => engine.instanceJson(work.instance));
  }
}
