import type { AlgorithmInfo, Instance } from "../../bindings/api/types.ts";
import { Latest } from "../app/async/latest.ts";
import type { Session } from "../app/session.ts";
import type { HandState } from "../classroom/hand/state.ts";
import { NOT_FOLLOWING, type WhyState } from "../classroom/why/state.ts";
import { addRun, bestRun, rankedRuns, RunRecorder, type Run } from "../solve/runs.ts";
import type { Solving } from "../solve/solving.ts";
import type { SolveState } from "../solve/state.ts";
import { differencesOf, type Differences } from "./differences.ts";
import type { CompareState, Comparison, Pair } from "./state.ts";

/** So that all are done while a class watches. */
const MOST_SECONDS = 3;
/** A shorter run says more about the clock and a cold start than about the algorithm. */
const LEAST_TIMED_SECONDS = 0.05;

/** Rules, then heuristics, then searches: the quick and simple first. */
export function simplestFirst(algorithms: readonly AlgorithmInfo[]): AlgorithmInfo[] {
  return ["rule", "heuristic", "search"].flatMap((name) => algorithms.filter(({ family }) => family === name));
}

/** Runs every algorithm, and sets two runs against each other. */
export class Comparing {
  readonly #running = new Latest();

  constructor(
    private readonly session: Session<SolveState & CompareState & HandState & WhyState>,
    private readonly solving: Solving,
  ) {
    // Whatever closes the comparison also ends its runs.
    session.store.subscribe(({ comparison }) => comparison?.running || this.#running.cancel());
  }

  /** Lists all runs, and makes those that are missing. */
  async runAll(): Promise<void> {
    this.solving.abandon();
    this.session.change({ comparison: { pair: null, running: null }, move: null, ...NOT_FOLLOWING });
    await this.fill();
  }

  /** Makes the runs that the open comparison lacks. */
  async fill(): Promise<void> {
    const { work, algorithms, comparison } = this.session.state;
    if (!work || !comparison) return;
    const wanted = simplestFirst(algorithms).filter(({ name }) => comparison.pair?.includes(name) ?? true);
    const signal = this.#running.start();
    for (const [done, algorithm] of wanted.entries()) {
      this.#update({ running: { label: algorithm.label, fraction: done / wanted.length } });
      await this.session.attempt(
        `Could not run ${algorithm.label}`,
        () => this.#complete(work.instance, algorithm, signal),
        signal,
      );
      if (signal.aborted) return;
    }
    this.stop();
  }

  stop(): void {
    this.#update({ running: null });
  }

  /** Null goes back to the list. */
  choosePair(pair: Pair | null): void {
    const { comparison } = this.session.state;
    if (comparison) this.session.change({ comparison: { ...comparison, pair } });
  }

  /** The run that was on the screen against the best of the others. */
  suggestPair(): Pair | null {
    const { runs, shown, settings } = this.session.state;
    const ranked = rankedRuns(runs, settings.objective);
    const first = ranked.find(({ algorithm }) => algorithm === shown?.algorithm) ?? ranked.at(0);
    const others = ranked.filter((run) => run !== first);
    const second = others.find(({ schedule }) => schedule.value !== first?.schedule.value) ?? others.at(0) ?? first;
    return first && second ? [first.algorithm, second.algorithm] : null;
  }

  close(): void {
    this.session.change({ comparison: null });
  }

  differences(instance: Instance, first: Run, second: Run): Promise<Differences | null> {
    const { session } = this;
    return session.attempt("Could not compare", () =>
      differencesOf(session.engine, instance, first.schedule, second.schedule),
    );
  }

  async #complete(instance: Instance, algorithm: AlgorithmInfo, signal: AbortSignal): Promise<void> {
    const { session } = this;
    const { name, anytime } = algorithm;
    const { objective } = session.state.settings;
    const known = (): Run | undefined => bestRun(session.state.runs, name, objective);
    if ((known()?.status ?? "stopped") === "stopped") await this.#run(instance, algorithm, signal);
    if (anytime || (known()?.seconds ?? Infinity) >= LEAST_TIMED_SECONDS) return;
    const { seconds } = await session.engine.measure(instance, { algorithm: name, objective, signal });
    this.#update({ timings: { ...session.state.comparison?.timings, [name]: seconds } });
  }

  async #run(instance: Instance, { name, defaultSeconds }: AlgorithmInfo, signal: AbortSignal): Promise<void> {
    const { engine, store } = this.session;
    const { objective, seconds, seed } = store.value.settings;
    const solution = await engine.solve(instance, {
      algorithm: name,
      objective,
      seconds: defaultSeconds === null ? undefined : (seconds ?? Math.min(defaultSeconds, MOST_SECONDS)),
      seed: seed ?? undefined,
      signal,
    });
    if (store.value.work?.instance !== instance) return;
    store.update({ runs: addRun(store.value.runs, new RunRecorder(name, null).record(solution, solution.seconds)) });
  }

  #update(changes: Partial<Comparison>): void {
    const { comparison } = this.session.state;
    if (comparison) this.session.store.update({ comparison: { ...comparison, ...changes } });
  }
}
