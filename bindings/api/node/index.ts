import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { createDuetimeOn } from "../duetime.ts";
import type { Duetime } from "../types.ts";
import { builtFile } from "./files.ts";

export * from "../index.ts";

export function createDuetime(): Duetime {
  return createDuetimeOn({
    device: { cores: availableParallelism(), memory: "ample" },
    keepsSpare: false,
    loadWasm: (name) => readFile(builtFile(`${name}.wasm`)),
    spawn(onAnswer) {
      // The host's own flags, such as --input-type, can keep a worker from starting.
      const worker = new Worker(builtFile("worker.js"), { execArgv: [] });
      worker.on("message", onAnswer);
      worker.on("error", (error) => onAnswer({ failed: error.message }));
      worker.on("exit", () => onAnswer({ failed: "the worker ended" }));
      return {
        post: (message) => worker.postMessage(message),
        setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
        terminate: () => void worker.terminate(),
      };
    },
  });
}
