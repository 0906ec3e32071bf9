import type { AlgorithmInfo, Objective } from "../../bindings/api/types.ts";
import type { Session } from "../app/session.ts";
import { bestRun, bestRunnable, isListed, PAPER, type Run } from "./runs.ts";
import { findAlgorithm, type Settings, type View } from "./settings.ts";
import { Solver } from "./solver.ts";
import type { SolveState } from "./state.ts";

/** Choosing, running and stopping algorithms, and going back to their runs. */
export class Solving {
  readonly #solver: Solver;

  constructor(
    private readonly session: Session<SolveState>,
    /** Puts away whatever covers the chart, because the user asked for another run. */
    private readonly makeRoom: () => void,
  ) {
    this.#solver = new Solver(session.engine, session.store);
  }

  /** Starts afresh with the chosen settings. */
  async solve(): Promise<void> {
    await this.#solveWith({}, null);
  }

  /** For an empty screen. It is no choice of the user's, so the address stays as it is. */
  async showOrSolveFirst(): Promise<void> {
    const { runs, settings } = this.session.state;
    const known = bestRun(runs, settings.algorithm, settings.objective);
    if (known) this.session.store.update({ shown: known });
    else await this.#solve(null);
  }

  /** What continues a run: its own algorithm if that can, and else the first that can. */
  searchAfter(run: Run | null): AlgorithmInfo | undefined {
    const { algorithms } = this.session.state;
    const own = findAlgorithm(algorithms, run?.algorithm);
    return own?.anytime ? own : algorithms.find(({ anytime }) => anytime);
  }

  /** Continues from the schedule on the screen, and first makes it fit a line's station tracks. */
  async improve(): Promise<void> {
    await this.#search(false);
  }

  /** Goes to the best plan of a line in the paper's model, or back to the best that can run. */
  async chooseModel(isOnPaper: boolean): Promise<void> {
    this.abandon();
    const { runs, settings } = this.session.state;
    const known = isOnPaper ? bestRun(runs, PAPER, settings.objective) : bestRunnable(runs, settings.objective);
    if (known && !(isOnPaper && known.status === "stopped")) this.showRun(known);
    else await this.#search(isOnPaper);
  }

  async #search(ignoreTracks: boolean): Promise<void> {
    const { shown, settings } = this.session.state;
    const algorithm = this.searchAfter(shown);
    if (!shown || !algorithm) return;
    const seconds = algorithm.name === settings.algorithm ? settings.seconds : null;
    await this.#solveWith(
      { algorithm: algorithm.name, objective: shown.schedule.objective, seconds },
      shown,
      ignoreTracks,
    );
  }

  stop(): void {
    this.#solver.stop();
  }

  /** Ends the run under way at once, because the user turned to something else. */
  abandon(): void {
    this.#solver.abandon();
  }

  async chooseAlgorithm(algorithm: string): Promise<void> {
    await this.#showOrSolve({ algorithm, seconds: null });
  }

  async chooseObjective(objective: Objective): Promise<void> {
    await this.#showOrSolve({ objective });
  }

  /** It applies from the next run on. */
  chooseSeconds(seconds: number): void {
    this.#changeSettings({ seconds });
  }

  chooseView(view: View): void {
    this.#changeSettings({ view });
  }

  fold(folds: boolean): void {
    this.session.change({ folds });
  }

  showRun(run: Run): void {
    const { settings } = this.session.state;
    this.abandon();
    this.makeRoom();
    this.session.store.update({ shown: run });
    const algorithm = isListed(run) ? run.algorithm : settings.algorithm;
    const seconds = algorithm === settings.algorithm ? settings.seconds : null;
    this.#changeSettings({ algorithm, objective: run.schedule.objective, seconds });
  }

  #changeSettings(changes: Partial<Settings>): void {
    this.session.change({ settings: { ...this.session.state.settings, ...changes } });
  }

  async #solveWith(changes: Partial<Settings>, from: Run | null, ignoreTracks = false): Promise<void> {
    this.makeRoom();
    this.#changeSettings(changes);
    await this.#solve(from, ignoreTracks);
  }

  async #solve(from: Run | null, ignoreTracks = false): Promise<void> {
    const { session } = this;
    const { work } = session.state;
    if (!work) return;
    session.store.update({ problem: null });
    if (await session.attempt("Could not solve", () => this.#solver.solve(work.instance, from, ignoreTracks))) {
      session.history.remember();
    }
  }

  /** Going back to an algorithm shows its run again, so that a long search is not thrown away by a glance at a rule. */
  async #showOrSolve(changes: Partial<Settings>): Promise<void> {
    this.abandon();
    const { settings, runs } = this.session.state;
    const { algorithm, objective } = { ...settings, ...changes };
    const known = bestRun(runs, algorithm, objective);
    if (known && known.status !== "stopped") return this.showRun(known);
    await this.#solveWith(changes, null);
  }
}
