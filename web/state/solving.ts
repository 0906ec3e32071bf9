import type { Objective } from "../../bindings/api/types.ts";
import { bestRun, type Run } from "./runs.ts";
import type { Session } from "./session.ts";
import { Solver } from "./solver.ts";
import { findAlgorithm, type Settings } from "./state.ts";

/** Choosing, running and stopping algorithms, and going back to their runs. */
export class Solving {
  readonly #solver: Solver;

  constructor(private readonly session: Session) {
    this.#solver = new Solver(session.engine, session.store);
  }

  /** Starts afresh with the chosen settings. */
  async solve(): Promise<void> {
    this.session.changeSettings({});
    await this.#solve(null);
  }

  /** Solves unless there is a schedule already, or one on its way. */
  async ensureSchedule(): Promise<void> {
    const { shown, progress } = this.session.state;
    if (!shown && !progress) await this.#solve(null);
  }

  /** Continues from the schedule on the screen, with its own algorithm if that can, and else with the first that can. */
  async improve(): Promise<void> {
    const { algorithms, shown, settings } = this.session.state;
    const own = findAlgorithm(algorithms, shown?.algorithm);
    const algorithm = own?.anytime ? own : algorithms.find(({ anytime }) => anytime);
    if (!shown || !algorithm) return;
    const seconds = algorithm.name === settings.algorithm ? settings.seconds : null;
    this.session.changeSettings({ algorithm: algorithm.name, objective: shown.schedule.objective, seconds });
    await this.#solve(shown);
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
    this.session.changeSettings({ seconds });
  }

  showRun(run: Run): void {
    const { settings } = this.session.state;
    this.abandon();
    this.session.store.update({ shown: run });
    const seconds = run.algorithm === settings.algorithm ? settings.seconds : null;
    this.session.changeSettings({ algorithm: run.algorithm, objective: run.schedule.objective, seconds });
  }

  async #solve(from: Run | null): Promise<void> {
    const { session } = this;
    const { work } = session.state;
    if (!work) return;
    session.store.update({ problem: null });
    if (await session.attempt("Could not solve", () => this.#solver.solve(work.instance, from))) {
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
    this.session.changeSettings(changes);
    await this.#solve(null);
  }
}
