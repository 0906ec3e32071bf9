import type { Duetime, Objective } from "../../bindings/api/types.ts";
import { GALLERY } from "../../examples/gallery.ts";
import type { History } from "./bookmark.ts";
import { Latest } from "./latest.ts";
import { bestRun, restoredRun, type Run } from "./runs.ts";
import { makeLink, type SharedLink } from "./shared_link.ts";
import { Solver } from "./solver.ts";
import { bookmarkSource, exampleSource, type Source } from "./sources.ts";
import { findAlgorithm, INITIAL_STATE, settingsFor } from "./state.ts";
import type { Settings, State, View } from "./state.ts";
import { Store } from "./store.ts";

/** Everything that the user can do. Views read its state and call its methods, which never reject. */
export class Workbench {
  readonly #engine: Duetime;
  readonly #history: History;
  readonly #store = new Store<State>(INITIAL_STATE);
  readonly #solver: Solver;
  readonly #opening = new Latest();
  readonly #remembering = new Latest();
  /** How the work goes into the history next. The plain address stays plain until the user changes something. */
  #entry: "add" | "replace" | "none" = "none";

  constructor(engine: Duetime, history: History) {
    this.#engine = engine;
    this.#history = history;
    this.#solver = new Solver(engine, this.#store);
  }

  subscribe(listener: (state: State) => void): () => void {
    return this.#store.subscribe(listener);
  }

  /** Shows what the history's current entry holds: on loading, and after Back or Forward. */
  async restore(): Promise<void> {
    this.#remembering.cancel();
    this.#entry = "none";
    const bookmark = this.#history.current();
    const source = bookmark ? bookmarkSource(bookmark) : exampleSource(GALLERY[0]);
    if (!(await this.#load(source, INITIAL_STATE.settings))) return;
    if (bookmark) this.#entry = "replace";
    if (!this.#store.value.shown) await this.#solve(null);
  }

  /** Keeps the chosen algorithm and solves at once. Input that is refused leaves the screen as it was. */
  async open(source: Source): Promise<void> {
    if (!(await this.#load(source))) return;
    this.#entry = "add";
    await Promise.all([this.#remember(), this.#store.value.shown ? null : this.#solve(null)]);
  }

  /** Starts afresh with the chosen settings. */
  async solve(): Promise<void> {
    await Promise.all([this.#change({}), this.#solve(null)]);
  }

  /** Continues from the schedule on the screen, with its own algorithm if that can, and else with the first that can. */
  async improve(): Promise<void> {
    const { algorithms, shown, settings } = this.#store.value;
    const own = findAlgorithm(algorithms, shown?.algorithm);
    const algorithm = own?.anytime ? own : algorithms.find(({ anytime }) => anytime);
    if (!shown || !algorithm) return;
    const seconds = algorithm.name === settings.algorithm ? settings.seconds : null;
    void this.#change({ algorithm: algorithm.name, objective: shown.schedule.objective, seconds });
    await this.#solve(shown);
  }

  stop(): void {
    this.#solver.stop();
  }

  async chooseAlgorithm(algorithm: string): Promise<void> {
    await this.#showOrSolve({ algorithm, seconds: null });
  }

  async chooseObjective(objective: Objective): Promise<void> {
    await this.#showOrSolve({ objective });
  }

  /** It applies from the next run on. */
  async chooseSeconds(seconds: number): Promise<void> {
    await this.#change({ seconds });
  }

  async chooseView(view: View): Promise<void> {
    await this.#change({ view });
  }

  async showRun(run: Run): Promise<void> {
    const { settings } = this.#store.value;
    this.#solver.abandon();
    this.#store.update({ shown: run });
    const seconds = run.algorithm === settings.algorithm ? settings.seconds : null;
    await this.#change({ algorithm: run.algorithm, objective: run.schedule.objective, seconds });
  }

  follow(job: number | null): void {
    this.#store.update({ followed: job });
  }

  dismissProblem(): void {
    this.#store.update({ problem: null });
  }

  /** A link to what is on the screen, for the page at `base`. Null if that failed, which the state then tells. */
  async link(base: string): Promise<SharedLink | null> {
    const state = this.#store.value;
    const { work } = state;
    return (
      work && this.#attempt("Could not make the link", () => makeLink(this.#engine, work.instance, state, { base }))
    );
  }

  async instanceJson(): Promise<string | null> {
    const { work } = this.#store.value;
    return work && this.#attempt("Could not write the file", () => this.#engine.instanceJson(work.instance));
  }

  async #load(source: Source, base?: Settings): Promise<boolean> {
    const signal = this.#opening.start();
    const store = this.#store;
    store.update({ opening: source.label });
    try {
      const known = store.value.algorithms;
      const algorithms = known.length > 0 ? known : await this.#engine.algorithms({ signal });
      const { work, settings: linked, schedule } = await source.load(this.#engine, signal);
      signal.throwIfAborted();

      this.#solver.abandon();
      const settings = settingsFor(work.instance, algorithms, base ?? store.value.settings, linked);
      const shown = schedule ? restoredRun(settings.algorithm, schedule) : null;
      store.update({ ...INITIAL_STATE, algorithms, work, settings, shown, runs: shown ? [shown] : [] });
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      store.update({ opening: null });
      this.#report(`Could not open ${source.label}`, error);
      return false;
    }
  }

  async #solve(from: Run | null): Promise<void> {
    const { work } = this.#store.value;
    if (!work) return;
    this.dismissProblem();
    if (await this.#attempt("Could not solve", () => this.#solver.solve(work.instance, from))) await this.#remember();
  }

  /** Going back to an algorithm shows its run again, so that a long search is not thrown away by a glance at a rule. */
  async #showOrSolve(changes: Partial<Settings>): Promise<void> {
    this.#solver.abandon();
    const { algorithm, objective } = { ...this.#store.value.settings, ...changes };
    const known = bestRun(this.#store.value.runs, algorithm, objective);
    if (known && known.status !== "stopped") await this.showRun(known);
    else await Promise.all([this.#change(changes), this.#solve(null)]);
  }

  async #change(changes: Partial<Settings>): Promise<void> {
    this.#store.update({ settings: { ...this.#store.value.settings, ...changes } });
    if (this.#entry === "none") this.#entry = "replace";
    await this.#remember();
  }

  async #remember(): Promise<void> {
    const { work } = this.#store.value;
    if (!work || this.#entry === "none") return;
    const signal = this.#remembering.start();
    try {
      const link = await makeLink(this.#engine, work.instance, this.#store.value, { signal });
      signal.throwIfAborted();
      this.#history[this.#entry]({ link: link.text, example: work.example, starts: link.leftOut });
      this.#entry = "replace";
    } catch (error) {
      if (!signal.aborted) this.#report("A reload would lose this work", error);
    }
  }

  async #attempt<Result>(title: string, action: () => Promise<Result>): Promise<Result | null> {
    try {
      return await action();
    } catch (error) {
      this.#report(title, error);
      return null;
    }
  }

  #report(title: string, error: unknown): void {
    this.#store.update({ problem: { title, message: error instanceof Error ? error.message : String(error) } });
  }
}
