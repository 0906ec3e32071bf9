import { onAbort } from "./abort.ts";
import { decisionsOf } from "./decisions.ts";
import { type Device, workersFor } from "./device.ts";
import type { EngineWorker } from "./engine_worker.ts";
import { EngineError } from "./errors.ts";
import { Team } from "./team.ts";
import type { AlgorithmInfo, Decisions, Instance, Solution, SolveOptions } from "./types.ts";
import type { WorkerPool } from "./worker_pool.ts";

/** A worker hears neither Stop nor its peers inside a slice. */
const SLICE_SECONDS = 0.04;
/** Taking in a schedule costs time, so offers are rare where schedules are large. */
const OFFER_PAUSE_MS_PER_OPERATION = 0.01;
const FIRST_EXCHANGE = 20_000;
const LEAST_EXCHANGES = 16;

/** Lets all members wait for each other, and tells them all the same thing. */
class Barrier<Message> {
  readonly #size: number;
  readonly #decide: () => Message;
  #waiting: ((message: Message) => void)[] = [];

  constructor(size: number, decide: () => Message) {
    this.#size = size;
    this.#decide = decide;
  }

  arrive(): Promise<Message> {
    return new Promise((resolve) => {
      if (this.#waiting.push(resolve) < this.#size) return;
      const message = this.#decide();
      for (const release of this.#waiting.splice(0)) release(message);
    });
  }
}

/** One run of an algorithm on one or more workers, which pass their best schedules to each other. */
class TeamRun {
  readonly #instance: Instance;
  readonly #algorithm: AlgorithmInfo;
  readonly #options: SolveOptions;
  readonly #size: number;
  readonly #team: Team;
  readonly #exchange: Barrier<(Decisions | undefined)[] | null>;
  readonly #end = new AbortController();
  #startedAt: number | undefined;

  constructor(instance: Instance, algorithm: AlgorithmInfo, options: SolveOptions, size: number) {
    this.#instance = instance;
    this.#algorithm = algorithm;
    this.#options = options;
    this.#size = size;
    this.#team = new Team(algorithm.name, size, options.onProgress);
    this.#exchange = new Barrier(size, () =>
      this.#team.finished ? null : Array.from({ length: size }, (_, index) => this.#team.offerFor(index)),
    );
  }

  async perform(pool: WorkerPool): Promise<Solution> {
    const { signal } = this.#options;
    const end = (): void => this.#end.abort(signal?.reason);
    signal?.throwIfAborted();
    const stopListening = signal && onAbort(signal, end);
    try {
      const members = Array.from({ length: this.#size }, async (_, index) => {
        await pool.use((worker) => this.#work(worker, index), this.#end.signal);
        // Only now, so that the pool does not take this member for one that was interrupted.
        if (this.#team.finished) this.#end.abort();
      });
      await Promise.all(members);
    } catch (error) {
      if (!this.#end.signal.aborted) throw error;
    } finally {
      stopListening?.();
      end();
    }
    const solution = this.#team.result(signal?.aborted ?? false);
    if (!solution) throw signal?.reason ?? new EngineError("The run ended without a schedule.");
    return solution;
  }

  async #work(worker: EngineWorker, index: number): Promise<void> {
    const { objective, iterations, seed = 1, ignoreTracks } = this.#options;
    const limit = this.#options.seconds ?? (iterations === undefined ? this.#algorithm.defaultSeconds : null);
    await worker.ready;
    this.#end.signal.throwIfAborted();
    // A worker that was slow to start still ends with the others.
    const now = performance.now();
    const late = (now - (this.#startedAt ??= now)) / 1000;
    await worker.call("startRun", {
      instance: this.#instance,
      algorithm: this.#algorithm.name,
      objective,
      seconds: limit === null ? undefined : Math.max(0, limit - late),
      iterations,
      seed,
      ignoreTracks,
      worker: index,
      workerCount: this.#size,
    });
    if (limit === null && iterations !== undefined) await this.#workInRounds(worker, index, iterations);
    else await this.#workFreely(worker, index);
  }

  async #workFreely(worker: EngineWorker, index: number): Promise<void> {
    let offer = this.#options.from && decisionsOf(this.#options.from);
    const pause = OFFER_PAUSE_MS_PER_OPERATION * this.#instance.operations.job.length;
    let offeredAt = performance.now();
    while ((await this.#advance(worker, index, offer)).running) {
      offer = performance.now() - offeredAt >= pause ? this.#team.offerFor(index) : undefined;
      if (offer) offeredAt = performance.now();
    }
  }

  /** Exchanges only at fixed counts of iterations, so that the speed of a machine cannot change the result. */
  async #workInRounds(worker: EngineWorker, index: number, iterations: number): Promise<void> {
    const longestRound = Math.max(FIRST_EXCHANGE, Math.ceil(iterations / LEAST_EXCHANGES));
    let offer = this.#options.from && decisionsOf(this.#options.from);
    for (let pauseAt = FIRST_EXCHANGE; ; pauseAt += Math.min(pauseAt, longestRound)) {
      let state = await this.#advance(worker, index, offer, pauseAt);
      while (state.running && state.iterations < pauseAt)
        state = await this.#advance(worker, index, undefined, pauseAt);
      const offers = await this.#exchange.arrive();
      if (!offers || !state.running) return;
      offer = offers[index];
    }
  }

  async #advance(
    worker: EngineWorker,
    index: number,
    offer: Decisions | undefined,
    pauseAt?: number,
  ): Promise<{ running: boolean; iterations: number }> {
    this.#end.signal.throwIfAborted();
    const report = await worker.call("advanceRun", { sliceSeconds: SLICE_SECONDS, offer, pauseAt });
    this.#end.signal.throwIfAborted();
    this.#team.record(index, report);
    return { running: report.status === "running", iterations: report.iterations };
  }
}

export function solve(
  pool: WorkerPool,
  device: Device,
  instance: Instance,
  algorithm: AlgorithmInfo,
  options: SolveOptions,
): Promise<Solution> {
  const size = algorithm.anytime ? (options.workers ?? workersFor(device, instance)) : 1;
  return new TeamRun(instance, algorithm, options, size).perform(pool);
}
