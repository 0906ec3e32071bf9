import type { Device } from "./device.ts";
import type { ModuleName } from "./worker/engine.ts";
import type { Answer, Message } from "./worker/serve.ts";

export interface Thread {
  post(message: Message): void;
  /** Says whether an answer is awaited, so that an idle thread need not keep a program alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

/** What differs between a browser and Node. */
export interface Platform {
  readonly device: Device;
  /** Whether to start a worker ahead of need. */
  readonly keepsSpare: boolean;
  loadWasm(name: ModuleName): Promise<BufferSource>;
  spawn(onAnswer: (answer: Answer) => void): Thread;
}
