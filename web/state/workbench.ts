import type { Duetime } from "../../bindings/api/types.ts";
import type { History } from "./bookmark.ts";
import { Navigation } from "./navigation.ts";
import { Session } from "./session.ts";
import { Sharing } from "./sharing.ts";
import { Solving } from "./solving.ts";
import type { State } from "./state.ts";

/** Everything that the user can do, one part for each job. Views read its state and call methods that never reject. */
export class Workbench {
  readonly navigation: Navigation;
  readonly solving: Solving;
  readonly sharing: Sharing;
  readonly #session: Session;

  constructor(
    readonly engine: Duetime,
    history: History,
  ) {
    const session = (this.#session = new Session(engine, history));
    this.solving = new Solving(session);
    this.navigation = new Navigation(session, this.solving);
    this.sharing = new Sharing(session);
  }

  subscribe(listener: (state: State) => void): () => void {
    return this.#session.store.subscribe(listener);
  }

  follow(job: number | null): void {
    this.#session.store.update({ followed: job });
  }

  dismissProblem(): void {
    this.#session.store.update({ problem: null });
  }
}
