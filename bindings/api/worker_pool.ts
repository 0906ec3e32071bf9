import { EngineWorker } from "./engine_worker.ts";
import { EngineError } from "./errors.ts";
import type { ModuleName } from "./worker/engine.ts";
import type { Platform } from "./platform.ts";

/** How long a worker may stay in a call that nobody waits for. It is ended after that. */
const GRACE_MS = 150;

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

/** Rejects as soon as the signal aborts, without waiting for the work. */
export function abortable<Value>(work: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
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
    const keep = (): void => {
      if (this.#idle.length <= this.#platform.cores) this.#idle.push(worker);
      else worker.terminate(new EngineError("The worker was no longer needed."));
    };
    const dropped = worker.call("dropRun", null).catch(() => null);
    if (!interrupted) return keep();
    const timer = setTimeout(() => worker.terminate(new EngineError("The call was aborted.")), GRACE_MS);
    void dropped.then(() => clearTimeout(timer)).then(keep);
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
