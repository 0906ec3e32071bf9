import { GALLERY } from "../../examples/gallery.ts";
import { Challenging } from "../classroom/challenge/challenging.ts";
import type { Comparing } from "../compare/comparing.ts";
import { FeedOffer } from "../opening/feed/offer.ts";
import { DisplibOffer, Doubt } from "../opening/input.ts";
import type { Recents } from "../opening/recents.ts";
import { exampleSource, starterSource, type Opened, type Source, type StarterKind } from "../opening/sources.ts";
import { bookmarkSource } from "../sharing/links/link_sources.ts";
import { solveStateAt } from "../sharing/links/solve_place.ts";
import { FIRST_SETTINGS, settingsFor, type Settings } from "../solve/settings.ts";
import type { Solving } from "../solve/solving.ts";
import { algorithmsFor } from "../solve/wording.ts";
import { Latest } from "./async/latest.ts";
import type { Session } from "./session.ts";
import { INITIAL_STATE, type State } from "./state.ts";
import {
  arrivalAt,
  AT_HOME,
  whereaboutsAfterOpening,
  whereaboutsAt,
  type Display,
  type GuestMode,
  type Mode,
  type Place,
  type Whereabouts,
} from "./whereabouts.ts";

/** Opening instances and links, and going from mode to mode. */
export class Navigation {
  readonly #opening = new Latest();

  constructor(
    private readonly session: Session<State>,
    private readonly solving: Solving,
    private readonly comparing: Comparing,
    private readonly challenging: Challenging,
    private readonly recents: Recents,
  ) {}

  /** Shows what the history's current entry holds: on loading, and after Back or Forward. */
  async restore(): Promise<void> {
    const { history } = this.session;
    const bookmark = history.arrive();
    const source = bookmark ? bookmarkSource(bookmark) : exampleSource(GALLERY[0]);
    const opened = await this.#load(source);
    if (!opened) return;
    const outside = { ...whereaboutsAfterOpening(this.session.state), display: AT_HOME.display };
    const whereabouts = bookmark?.whereabouts ?? whereaboutsAt(opened.settings?.page ?? {}, outside);
    this.#show(opened, FIRST_SETTINGS, whereabouts);
    this.session.store.update({ draft: opened.editing?.id ?? null });
    if (bookmark) history.adopt();
    await this.#fillSolve();
  }

  /** Keeps the chosen algorithm and solves at once. Input that is refused leaves the screen as it was. */
  async open(source: Source, mode?: Mode, place: Place = {}): Promise<void> {
    const opened = await this.#load(source);
    if (!opened) return;
    const { state, history } = this.session;
    const { settings = {} } = opened;
    const isLink = Object.keys(settings).length > 0;
    const page = mode ? { ...place, mode } : isLink ? (settings.page ?? {}) : null;
    const staying = whereaboutsAfterOpening(state);
    // A pasted embed address would leave the user with no way back.
    const whereabouts = { ...(page ? whereaboutsAt(page, staying) : staying), display: state.display };
    const asked = mode === "solve" ? { algorithm: place.algorithm, ...settings, page: place } : settings;
    this.#show({ ...opened, settings: asked }, state.settings, whereabouts);
    history.addEntry();
    if (!source.isAtHand && opened.work.example === null) this.recents.keep(opened.work.instance);
    await this.#fillSolve();
  }

  /** Opens the least instance of its kind in the editor. */
  async startNew(kind: StarterKind): Promise<void> {
    await this.chooseMode("solve");
    await this.open(starterSource(kind));
  }

  /** Puts a question to the user, or with null withdraws it. */
  ask(doubt: Doubt | null): void {
    this.session.store.update({ doubt });
  }

  /** Lets the user choose a line of a feed, or with null no longer. */
  offerFeed(feed: FeedOffer | null): void {
    this.session.store.update({ feed });
  }

  async closeDisplib(): Promise<void> {
    this.session.store.update({ displib: null });
    await this.#fillSolve();
  }

  async chooseMode(mode: Mode): Promise<void> {
    this.session.store.update({ displib: null });
    const { state } = this.session;
    if (mode === state.mode) return;
    // Runs in the background would spoil its timings.
    if (mode === "lab") {
      this.solving.abandon();
      this.comparing.stop();
    }
    this.session.change({ mode, arrival: arrivalAt({ mode, places: state.places }) });
    await this.#fillSolve();
  }

  /** From Solve or the Lab. Learn starts the tour by itself. */
  startTour(): Promise<void> {
    this.recordPlace("learn", { tour: "1" });
    return this.chooseMode("learn");
  }

  chooseDisplay(display: Display): void {
    this.session.change({ display });
  }

  recordPlace(mode: GuestMode, place: Place): void {
    // A copy, because the history cannot store a reactive proxy.
    this.session.change({ places: { ...this.session.state.places, [mode]: { ...place } } });
  }

  async #load(source: Source): Promise<Opened | null> {
    const signal = this.#opening.start();
    const { engine, store, history } = this.session;
    store.update({ opening: source.label });
    const opened = await this.session.attempt(
      `Could not open ${source.label}`,
      async () => {
        if (store.value.catalogue.length === 0) store.update({ catalogue: await engine.algorithms({ signal }) });
        const loaded = await source.load(engine, signal).catch((error: unknown) => {
          if (error instanceof Doubt || error instanceof FeedOffer || error instanceof DisplibOffer) return error;
          throw error;
        });
        await history.flush();
        return loaded;
      },
      signal,
    );
    if (opened && !(opened instanceof Error)) return opened;
    if (opened instanceof DisplibOffer) {
      this.solving.stop();
      this.comparing.stop();
    }
    const asked =
      opened instanceof Doubt
        ? { doubt: opened }
        : { doubt: null, ...(opened instanceof DisplibOffer ? { displib: opened } : { feed: opened }) };
    if (!signal.aborted) store.update({ opening: null, feed: null, ...(opened && { ...asked, problem: null }) });
    return null;
  }

  #show(opened: Opened, base: Settings, whereabouts: Whereabouts): void {
    const { work, settings: linked, schedule, whatIf = null, editing = null } = opened;
    this.recents.startAfresh();
    this.solving.abandon();
    const { catalogue } = this.session.state;
    const algorithms = algorithmsFor(work.instance, catalogue, linked?.algorithm);
    const settings = settingsFor(work.instance, algorithms, base, linked);
    const page = linked?.page ?? {};
    const place = (page.mode ?? "solve") === "solve" ? page : {};
    this.session.store.update({
      ...INITIAL_STATE,
      ...whereabouts,
      arrival: arrivalAt(whereabouts),
      catalogue,
      algorithms,
      work,
      whatIf,
      editing,
      settings,
      ...solveStateAt(place, work.instance, settings, schedule ?? null),
    });
  }

  /** Not before Solve is on the screen: a search in the background would spoil the Lab's timings. */
  async #fillSolve(): Promise<void> {
    const { mode, work, comparison } = this.session.state;
    if (mode !== "solve") return;
    if (comparison && !comparison.timings) await this.comparing.fill();
    const { state } = this.session;
    if (state.work !== work || state.mode !== "solve" || state.shown || state.progress) return;
    await (state.challenge ? this.challenging.start() : this.solving.showOrSolveFirst());
  }
}
