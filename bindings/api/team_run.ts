import type { RunReport, RunRequest, Slice } from "#engine";
import { onAbort } from "./abort.ts";
import type { EngineWorker } from "./engine_worker.ts";
import { Team, type Valued } from "./team.ts";
import type { AlgorithmInfo, RunFacts, RunOptions } from "./types.ts";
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

/** What the workers of a run are to do. Each reports what it has `Found`, and takes another's as an `Offer`. */
export interface Assignment<Found, Offer> {
  readonly algorithm: AlgorithmInfo;
  /** The number of workers. */
  readonly size: number;
  readonly operationCount: number;
  readonly from: Offer | undefined;
  offerOf(found: Found): Offer;
  start(worker: EngineWorker, request: RunRequest): Promise<unknown>;
  advance(worker: EngineWorker, slice: Slice<Offer>): Promise<RunReport<Found>>;
  /** For a run that found nothing, and may have proved that there is nothing. */
  failure(isProved: boolean): Error;
}

/** One run of an algorithm on one or more workers, which pass their best schedules to each other. */
export class TeamRun<Found extends Valued, Offer> {
  readonly #options: RunOptions<Found & RunFacts>;
  readonly #assignment: Assignment<Found, Offer>;
  readonly #team: Team<Found>;
  readonly #exchange: Barrier<(Offer | undefined)[] | null>;
  readonly #end = new AbortController();
  #startedAt: number | undefined;

  constructor(options: RunOptions<Found & RunFacts>, assignment: Assignment<Found, Offer>) {
    const { algorithm, size } = assignment;
    this.#options = options;
    this.#assignment = assignment;
    this.#team = new Team<Found>(algorithm.name, size, options.onProgress);
    this.#exchange = new Barrier(size, () =>
      this.#team.finished ? null : Array.from({ length: size }, (_, index) => this.#offerFor(index)),
    );
  }

  async perform(pool: WorkerPool): Promise<Found & RunFacts> {
    const { signal } = this.#options;
    const end = (): void => this.#end.abort(signal?.reason);
    signal?.throwIfAborted();
    const stopListening = signal && onAbort(signal, end);
    try {
      const members = Array.from({ length: this.#assignment.size }, async (_, index) => {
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
    if (!solution) throw signal?.reason ?? this.#assignment.failure(this.#team.finished);
    return solution;
  }

  #offerFor(index: number): Offer | undefined {
    const found = this.#team.offerFor(index);
    return found && this.#assignment.offerOf(found);
  }

  async #work(worker: EngineWorker, index: number): Promise<void> {
    const { iterations, seed = 1 } = this.#options;
    const { algorithm, size } = this.#assignment;
    const limit = this.#options.seconds ?? (iterations === undefined ? algorithm.defaultSeconds : null);
    await worker.ready;
    this.#end.signal.throwIfAborted();
    // A worker that was slow to start still ends with the others.
    const now = performance.now();
    const late = (now - (this.#startedAt ??= now)) / 1000;
    await this.#assignment.start(worker, {
      algorithm: algorithm.name,
      seconds: limit === null ? undefined : Math.max(0, limit - late),
      iterations,
      seed,
      worker: index,
      workerCount: size,
    });
    if (limit === null && iterations !== undefined) await this.#workInRounds(worker, index, iterations);
    else await this.#workFreely(worker, index);
  }

  async #workFreely(worker: EngineWorker, index: number): Promise<void> {
    let offer = this.#assignment.from;
    const pause = OFFER_PAUSE_MS_PER_OPERATION * this.#assignment.operationCount;
    let offeredAt = performance.now();
    while ((await this.#advance(worker, index, offer)).running) {
      offer = performance.now() - offeredAt >= pause ? this.#offerFor(index) : undefined;
      if (offer) offeredAt = performance.now();
    }
  }

  /** Exchanges only at fixed counts of iterations, so that the speed of a machine cannot change the result. */
  async #workInRounds(worker: EngineWorker, index: number, iterations: number): Promise<void> {
    const longestRound = Math.max(FIRST_EXCHANGE, Math.ceil(iterations / LEAST_EXCHANGES));
    let offer = this.#assignment.from;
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
    offer: Offer | undefined,
    pauseAt?: number,
  ): Promise<{ running: boolean; iterations: number }> {
    this.#end.signal.throwIfAborted();
    const report = await this.#assignment.advance(worker, { sliceSeconds: SLICE_SECONDS, offer, pauseAt });
    this.#end.signal.throwIfAborted();
    this.#team.record(index, report);
    return { running: report.status === "running", iterations: report.iterations };
  }
}
