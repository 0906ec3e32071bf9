import type { Duetime } from "../../bindings/api/types.ts";
import { Challenging } from "../classroom/challenge/challenging.ts";
import { Hand } from "../classroom/hand/hand.ts";
import { Explainer } from "../classroom/why/explainer.ts";
import { Comparing } from "../compare/comparing.ts";
import { Revising } from "../editor/revising.ts";
import { Recents } from "../opening/recents.ts";
import { TrafficWatcher } from "../railway/traffic_watcher.ts";
import { WhatIf } from "../what_if/what_if.ts";
import type { History } from "../sharing/history/bookmark.ts";
import { HistoryKeeper } from "../sharing/history/history_keeper.ts";
import { Sharing } from "../sharing/sharing.ts";
import { keepColors } from "../solve/color_keeper.ts";
import { Solving } from "../solve/solving.ts";
import { Undoing } from "../undo/undoing.ts";
import { Store } from "./async/store.ts";
import { NO_STORAGES, type Storages } from "./browser/shelf.ts";
import { Navigation } from "./navigation.ts";
import { Session } from "./session.ts";
import { FRESH_STATE, INITIAL_STATE, type State } from "./state.ts";

/** Everything that the user can do, one part for each job. Views read its state and call methods that never reject. */
export class Workbench {
  readonly navigation: Navigation;
  readonly solving: Solving;
  readonly undoing: Undoing;
  readonly hand: Hand;
  readonly challenging: Challenging;
  readonly explainer: Explainer;
  readonly comparing: Comparing;
  readonly sharing: Sharing;
  readonly whatIf: WhatIf;
  readonly revising: Revising;
  readonly recents: Recents;
  readonly #session: Session<State>;

  constructor(
    readonly engine: Duetime,
    history: History,
    readonly storages: Storages = NO_STORAGES,
  ) {
    const store = new Store(INITIAL_STATE);
    const keeper = new HistoryKeeper(
      engine,
      history,
      () => store.value,
      (error) => session.report("A reload would lose this work", error),
    );
    const session: Session<State> = (this.#session = new Session<State>(engine, store, keeper));
    this.solving = new Solving(session, () => store.update({ comparison: null, move: null }));
    this.undoing = new Undoing(session, this.solving);
    this.hand = new Hand(session, this.undoing);
    this.explainer = new Explainer(session);
    this.challenging = new Challenging(session);
    this.comparing = new Comparing(session, this.solving);
    this.recents = new Recents(engine, storages.lasting);
    this.navigation = new Navigation(session, this.solving, this.comparing, this.challenging, this.recents);
    this.revising = new Revising(session, this.solving, this.recents, FRESH_STATE);
    this.sharing = new Sharing(session);
    this.whatIf = new WhatIf(session, this.solving);
    new TrafficWatcher(session);
    keepColors(session);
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
