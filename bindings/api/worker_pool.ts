import { abortable } from "./abort.ts";
import { mostWorkers } from "./device.ts";
import { EngineWorker } from "./engine_worker.ts";
import { EngineError } from "./errors.ts";
import type { ModuleName } from "./worker/engine.ts";
import type { Platform } from "./platform.ts";

/** How long a worker may stay in a call that nobody waits for. It is ended after that. */
const GRACE_MS = 150;
/** A module's memory never shrinks, so only ending its worker gives it back. In bytes. */
const MOST_IDLE_GROWTH = 16 * 2 ** 20;

const TOO_OLD =
  "This browser cannot run Duetime: its WebAssembly is switched off or too old. " +
  "Chrome 111, Edge 111, Firefox 121 and Safari 16.4 can, and so can every later version.";
/** A module with one function, which uses a vector instruction inside a `try`. */
const PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 12, 1, 10, 0, 6, 64, 65, 0, 253, 15, 26, 11, 11,
];

function canRunEngine(): boolean {
  return typeof WebAssembly === "object" && WebAssembly.validate(Uint8Array.from(PROBE));
}

/** Lends each caller a worker of its own, and replaces those that died. A module is compiled once for all. */
export class WorkerPool {
  readonly #platform: Platform;
  readonly #all = new Set<EngineWorker>();
  #idle: EngineWorker[] = [];
  readonly #modules = new Map<ModuleName, Promise<WebAssembly.Module>>();
  #closed = false;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  async use<Value>(work: (worker: EngineWorker) => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    signal?.throwIfAborted();
    const worker = this.#lend();
    let interrupted = true;
    try {
      const done = work(worker).finally(() => (interrupted = false));
      return await abortable(done, signal);
    } finally {
      this.#takeBack(worker, interrupted);
    }
  }

  close(): void {
    this.#closed = true;
    for (const worker of this.#all) worker.terminate(new EngineError("The engine was closed."));
    this.#all.clear();
    this.#idle = [];
  }

  #lend(): EngineWorker {
    if (this.#closed) throw new EngineError("The engine was closed.");
    for (const worker of this.#all) if (!worker.alive) this.#all.delete(worker);
    this.#idle = this.#idle.filter((worker) => worker.alive);
    const worker = this.#idle.pop() ?? this.#spawn();
    if (this.#platform.keepsSpare && this.#all.size === 1) this.#idle.push(this.#spawn());
    return worker;
  }

  #takeBack(worker: EngineWorker, interrupted: boolean): void {
    const dropped = worker.call("dropRun", null).catch(() => null);
    if (!interrupted) return this.#keepOrEnd(worker);
    const timer = setTimeout(() => worker.terminate(new EngineError("The call was aborted.")), GRACE_MS);
    void dropped.then(() => clearTimeout(timer)).then(() => this.#keepOrEnd(worker));
  }

  #keepOrEnd(worker: EngineWorker): void {
    if (!worker.alive) return;
    // One more than a run takes, for the calls that are made beside it.
    const hasRoom = this.#idle.length <= mostWorkers(this.#platform.device);
    if (hasRoom && worker.bytesGrown <= MOST_IDLE_GROWTH) return void this.#idle.push(worker);
    worker.terminate(new EngineError("The worker was no longer needed."));
    if (this.#platform.keepsSpare && this.#idle.length === 0) this.#idle.push(this.#spawn());
  }

  #spawn(): EngineWorker {
    const worker = new EngineWorker(this.#platform, (name) => {
      const module = this.#modules.get(name) ?? this.#compile(name);
      this.#modules.set(name, module);
      return module;
    });
    this.#all.add(worker);
    return worker;
  }

  async #compile(name: ModuleName): Promise<WebAssembly.Module> {
    try {
      return await WebAssembly.compile(await this.#platform.loadWasm(name));
    } catch (error) {
      this.#modules.delete(name);
      if (!canRunEngine()) throw new EngineError(TOO_OLD);
      throw new EngineError(`The engine could not be loaded (${error instanceof Error ? error.message : error}).`);
    }
  }
}
