import type { AlgorithmInfo, Objective } from "../../../bindings/api/types.ts";
import { startingSchedule } from "../classroom/challenge.ts";
import { bestRun, isOwn, ownRun, type Run } from "./runs.ts";
import type { Session } from "../session.ts";
import { Solver } from "./solver.ts";
import { findAlgorithm, type Settings } from "../state.ts";

/** Choosing, running and stopping algorithms, and going back to their runs. */
export class Solving {
  readonly #solver: Solver;

  constructor(private readonly session: Session) {
    this.#solver = new Solver(session.engine, session.store);
  }

  /** Starts afresh with the chosen settings. */
  async solve(): Promise<void> {
    await this.#solveWith({}, null);
  }

  /** Solves unless there is a schedule already, or one on its way. */
  async ensureSchedule(): Promise<void> {
    const { shown, progress, challenge, runs, settings } = this.session.state;
    if (shown || progress) return;
    const known = bestRun(runs, settings.algorithm, settings.objective);
    if (known) this.session.store.update({ shown: known });
    else await (challenge ? this.#startChallenge(challenge.value) : this.#solve(null));
  }

  /** The algorithms come back, and the user's schedule stays. */
  leaveChallenge(): void {
    this.session.change({ challenge: null });
  }

  /** What continues a run: its own algorithm if that can, and else the first that can. */
  searchAfter(run: Run | null): AlgorithmInfo | undefined {
    const { algorithms } = this.session.state;
    const own = findAlgorithm(algorithms, run?.algorithm);
    return own?.anytime ? own : algorithms.find(({ anytime }) => anytime);
  }

  /** Continues from the schedule on the screen. */
  async improve(): Promise<void> {
    const { shown, settings } = this.session.state;
    const algorithm = this.searchAfter(shown);
    if (!shown || !algorithm) return;
    const seconds = algorithm.name === settings.algorithm ? settings.seconds : null;
    await this.#solveWith({ algorithm: algorithm.name, objective: shown.schedule.objective, seconds }, shown);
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
    this.session.store.update({ shown: run, move: null, comparison: null });
    const algorithm = isOwn(run) ? settings.algorithm : run.algorithm;
    const seconds = algorithm === settings.algorithm ? settings.seconds : null;
    this.session.changeSettings({ algorithm, objective: run.schedule.objective, seconds });
  }

  async #startChallenge(value: number): Promise<void> {
    const { session } = this;
    const { work, algorithms, settings } = session.state;
    if (!work) return;
    const schedule = await session.attempt("Could not start the challenge", () =>
      startingSchedule(session.engine, work.instance, algorithms, { value, objective: settings.objective }),
    );
    if (!schedule || session.state.work !== work || session.state.shown) return;
    const shown = ownRun(schedule);
    session.store.update({ shown, runs: [shown] });
  }

  async #solveWith(changes: Partial<Settings>, from: Run | null): Promise<void> {
    this.session.store.update({ comparison: null });
    this.session.changeSettings(changes);
    await this.#solve(from);
  }

  async #solve(from: Run | null): Promise<void> {
    const { session } = this;
    const { work } = session.state;
    if (!work) return;
    session.store.update({ problem: null, move: null });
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
    await this.#solveWith(changes, null);
  }
}
