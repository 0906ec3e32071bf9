import type { AlgorithmInfo, Duetime } from "../../bindings/api/types.ts";
import { matchOf } from "../../bindings/output/experiment/claims.ts";
import { runTrials, type Trial } from "../../bindings/output/experiment/run.ts";
import {
  commandOf,
  DEFAULT_SETUP,
  parseSetup,
  SETUP_KEYS,
  textsOf,
  type Needs,
  type Setup,
  type SetupKey,
  type SetupTexts,
} from "../../bindings/output/experiment/setup.ts";
import { Store } from "../app/async/store.ts";
import type { Place } from "../app/whereabouts.ts";

/** Drawing competes with the runs for the processor, so the page hears of new trials only this often. */
const REPORT_EVERY_MS = 300;

export interface Experiment {
  readonly setup: Setup;
  readonly trials: readonly Trial[];
  readonly status: "running" | "stopped" | "finished";
  /** Why it stopped, unless the user stopped it. */
  readonly failure: string | null;
}

export interface LabState {
  /** The form as it was typed. */
  readonly texts: SetupTexts;
  /** What the form means, or null while it `needs` mending. */
  readonly setup: Setup | null;
  readonly needs: Needs;
  /** The latest one. It stays when the form changes. */
  readonly experiment: Experiment | null;
  /** The mark whose instance was opened last, so that the user finds it again. */
  readonly visited: string | null;
}

/** Whether the form still describes the experiment on the screen. */
export function isCurrent({ setup, experiment }: LabState): boolean {
  return setup !== null && experiment !== null && commandOf(setup) === commandOf(experiment.setup);
}

/** Without the unknown names that a link may bring, which the form could neither show nor take back. */
export function chosenAlgorithms(texts: SetupTexts, known: readonly AlgorithmInfo[]): string[] {
  return (texts.algorithms ?? "").split(/[\s,]+/).filter((name) => known.some((one) => one.name === name));
}

/** The Lab's form, and the experiment that it runs. */
export class Lab {
  readonly #store = new Store<LabState>({
    texts: textsOf(DEFAULT_SETUP),
    setup: DEFAULT_SETUP,
    needs: {},
    experiment: null,
    visited: null,
  });
  #running: { readonly stop: AbortController; readonly trials: Trial[] } | null = null;

  constructor(
    private readonly engine: Duetime,
    readonly algorithms: readonly AlgorithmInfo[],
  ) {}

  get state(): LabState {
    return this.#store.value;
  }

  subscribe(listener: (state: LabState) => void): () => void {
    return this.#store.subscribe(listener);
  }

  /** Fills in the form. It runs nothing, since a link may ask for hours of work. */
  arrive(place: Place): void {
    const given = Object.fromEntries(SETUP_KEYS.filter((key) => key in place).map((key) => [key, place[key]]));
    const { setup } = parseSetup(given, this.algorithms);
    this.#fill(setup ? textsOf(setup) : { ...this.#defaultsFor(given.kind), ...given });
  }

  edit(key: SetupKey, text: string | undefined): void {
    const texts = { ...this.state.texts, [key]: text };
    // A factor that is tight for a shop leaves hardly a train late.
    if (key === "kind") texts["due-factor"] = this.#defaultsFor(text)["due-factor"];
    this.#fill(texts);
  }

  /** A newly chosen algorithm goes last, so the two that the claims compare stay the same. */
  toggleAlgorithm(name: string): void {
    const chosen = chosenAlgorithms(this.state.texts, this.algorithms);
    const next = chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name];
    this.edit("algorithms", next.join(","));
  }

  /** Judges the same data against another of their algorithms. */
  chooseRival(rival: string): void {
    const { experiment } = this.state;
    if (!experiment) return;
    const { subject } = matchOf(experiment.setup.algorithms);
    const setup = { ...experiment.setup, algorithms: [...new Set([subject, rival, ...experiment.setup.algorithms])] };
    if (isCurrent(this.state)) this.#fill(textsOf(setup));
    this.#change({ setup });
  }

  visit(mark: string): void {
    this.#store.update({ visited: mark });
  }

  async run(): Promise<void> {
    const { setup } = this.state;
    if (!setup) return;
    this.stop();
    this.#store.update({ experiment: { setup, trials: [], status: "stopped", failure: null }, visited: null });
    await this.resume();
  }

  async resume(): Promise<void> {
    const { experiment } = this.state;
    if (experiment?.status !== "stopped") return;
    const { stop, trials } = (this.#running = { stop: new AbortController(), trials: [...experiment.trials] });
    this.#change({ status: "running", failure: null });
    let reportedAt = -Infinity;
    try {
      for await (const trial of runTrials(this.engine, experiment.setup, stop.signal, trials.length)) {
        if (stop.signal.aborted) return;
        trials.push(trial);
        if (performance.now() - reportedAt < REPORT_EVERY_MS) continue;
        this.#change({ trials: [...trials] });
        reportedAt = performance.now();
      }
      if (!stop.signal.aborted) this.#end("finished");
    } catch (error) {
      this.#end("stopped", error instanceof Error ? error.message : String(error));
    }
  }

  stop(): void {
    this.#end("stopped");
  }

  #end(status: Experiment["status"], failure: string | null = null): void {
    if (!this.#running) return;
    const { stop, trials } = this.#running;
    this.#running = null;
    stop.abort();
    this.#change({ status, trials, failure });
  }

  #defaultsFor(kind: string | undefined): SetupTexts {
    return textsOf(parseSetup({ kind }, this.algorithms).setup ?? DEFAULT_SETUP);
  }

  #fill(texts: SetupTexts): void {
    this.#store.update({ texts, ...parseSetup(texts, this.algorithms) });
  }

  #change(changes: Partial<Experiment>): void {
    const { experiment } = this.state;
    if (experiment) this.#store.update({ experiment: { ...experiment, ...changes } });
  }
}

const labs = new WeakMap<Duetime, Lab>();

/** The Lab lives as long as the engine, so its results outlast its view. */
export function labOf(engine: Duetime, algorithms: readonly AlgorithmInfo[]): Lab {
  const lab = labs.get(engine) ?? new Lab(engine, algorithms);
  labs.set(engine, lab);
  return lab;
}
