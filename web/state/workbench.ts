import type { Duetime } from "../../bindings/api/types.ts";
import type { History } from "./links/bookmark.ts";
import { Comparing } from "./solving/comparing.ts";
import { Explainer } from "./classroom/explainer.ts";
import { Hand } from "./classroom/hand.ts";
import { Navigation } from "./opening/navigation.ts";
import { Recents } from "./opening/recents.ts";
import { Revising } from "./opening/revising.ts";
import { Session } from "./session.ts";
import { Sharing } from "./links/sharing.ts";
import { NO_STORAGES, type Storages } from "./opening/shelf.ts";
import { Solving } from "./solving/solving.ts";
import type { State } from "./state.ts";
import { TrafficWatcher } from "./railway/traffic_watcher.ts";
import { WhatIf } from "./railway/what_if.ts";

/** Everything that the user can do, one part for each job. Views read its state and call methods that never reject. */
export class Workbench {
  readonly navigation: Navigation;
  readonly solving: Solving;
  readonly hand: Hand;
  readonly explainer: Explainer;
  readonly comparing: Comparing;
  readonly sharing: Sharing;
  readonly whatIf: WhatIf;
  readonly revising: Revising;
  readonly recents: Recents;
  readonly #session: Session;

  constructor(
    readonly engine: Duetime,
    history: History,
    readonly storages: Storages = NO_STORAGES,
  ) {
    const session = (this.#session = new Session(engine, history));
    this.solving = new Solving(session);
    this.hand = new Hand(session, this.solving);
    this.explainer = new Explainer(session);
    this.comparing = new Comparing(session, this.solving);
    this.recents = new Recents(engine, storages.lasting);
    this.navigation = new Navigation(session, this.solving, this.comparing, this.recents);
    this.revising = new Revising(session, this.navigation, this.solving, this.recents);
    this.sharing = new Sharing(session);
    this.whatIf = new WhatIf(session, this.solving);
    new TrafficWatcher(session);
  }

  get current(): State {
    return this.#session.state;
  }

  subscribe(listener: (state: State) => void): () => void {
    return this.#session.store.subscribe(listener);
  }

  dismissProblem(): void {
    this.#session.store.update({ problem: null });
  }
}
