import type { Call, Methods } from "./worker/methods.ts";
import type { Answer, Message } from "./worker/serve.ts";
import { EngineError, InputError } from "./errors.ts";
import type { ModuleName } from "./worker/engine.ts";
import type { Platform, Thread } from "./platform.ts";

const NEED_FORMATS = new Set<keyof Methods>([
  "open",
  "startFeed",
  "startDisplibRun",
  "displibJson",
  "trace",
  "repair",
  "carryLine",
  "planAgain",
  "instanceJson",
  "resultJson",
  "instanceText",
  "sheet",
  "workbook",
  "csv",
  "readTimes",
  "writeTimes",
  "adjustShop",
]);
/** What `core` answers for a search that it lacks. */
const LEFT_OUT = Symbol();

function failure(cause: string): EngineError {
  const what = /memory|alloc|OOM/i.test(cause) ? "ran out of memory" : `failed (${cause})`;
  return new EngineError(`The engine ${what}. It was restarted, and nothing else was lost.`);
}

/** One thread with one instance of each module. After any failure it is dead for good: its memory may be corrupt. */
export class EngineWorker {
  readonly ready: Promise<unknown>;
  readonly #thread: Thread;
  readonly #waiting: { resolve: (value: unknown) => void; reject: (error: Error) => void }[] = [];
  readonly #compiled: (name: ModuleName) => Promise<WebAssembly.Module>;
  #lastCall: Promise<unknown> = Promise.resolve();
  #hasFormats = false;
  #bytesGrown = 0;
  #death: Error | null = null;

  constructor(platform: Platform, compiled: (name: ModuleName) => Promise<WebAssembly.Module>) {
    this.#compiled = compiled;
    this.#thread = platform.spawn((answer) => this.#receive(answer));
    this.ready = this.#load("core");
    this.ready.catch((error: Error) => this.terminate(error));
  }

  get alive(): boolean {
    return this.#death === null;
  }

  /** How much its modules' memories have grown, as of its last answer. */
  get bytesGrown(): number {
    return this.#bytesGrown;
  }

  /** Calls take turns, so that none overtakes one that waits for a module. */
  call<Name extends keyof Methods>(
    name: Name,
    request: Parameters<Methods[Name]>[0],
  ): Promise<ReturnType<Methods[Name]>> {
    const value = this.#lastCall.then(() => this.#perform({ name, request } as Call));
    this.#lastCall = value.catch(() => null);
    return value as Promise<ReturnType<Methods[Name]>>;
  }

  terminate(reason: Error): void {
    this.#death ??= reason;
    this.#thread.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }

  async #perform(call: Call): Promise<unknown> {
    await this.ready;
    if (!this.#hasFormats) {
      const value = NEED_FORMATS.has(call.name) ? LEFT_OUT : await this.#send(call);
      if (value !== LEFT_OUT) return value;
      await this.#load("formats");
      this.#hasFormats = true;
    }
    return this.#send(call);
  }

  async #load(name: ModuleName): Promise<void> {
    await this.#send({ name, module: await this.#compiled(name) });
  }

  #send(message: Message): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#death) throw this.#death;
      this.#thread.post(message);
      this.#thread.setBusy(true);
      this.#waiting.push({ resolve, reject });
    });
  }

  #receive(answer: Answer): void {
    if ("failed" in answer) return this.terminate(failure(answer.failed));
    this.#bytesGrown = answer.bytesGrown;
    const caller = this.#waiting.shift();
    this.#thread.setBusy(this.#waiting.length > 0);
    if ("refused" in answer) caller?.reject(new InputError(answer.refused, answer));
    else caller?.resolve("leftOut" in answer ? LEFT_OUT : answer.value);
  }
}
