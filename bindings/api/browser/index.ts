import coreUrl from "../../../build/wasm/core.wasm?url";
import { createDuetimeOn } from "../duetime.ts";
import type { Duetime } from "../types.ts";
import { deviceOf } from "./device.ts";
import InlineWorker from "./worker.ts?worker&inline";

export * from "../index.ts";

export function createDuetime(): Duetime {
  return createDuetimeOn({
    device: deviceOf(navigator),
    keepsSpare: true,
    // As bytes, not as a stream: compiling a stream fails where a host serves .wasm with the wrong type.
    async loadWasm(name) {
      const url = name === "core" ? coreUrl : (await import("../../../build/wasm/formats.wasm?url")).default;
      const response = await fetch(url);
      if (!response.ok) throw new Error(`status ${response.status}`);
      return response.arrayBuffer();
    },
    spawn(onAnswer) {
      const worker = new InlineWorker();
      worker.onmessage = (event) => onAnswer(event.data);
      worker.onmessageerror = () => onAnswer({ failed: "a message was lost" });
      worker.onerror = (event) => {
        event.preventDefault();
        onAnswer({ failed: event.message || "the worker did not start" });
      };
      return { post: (message) => worker.postMessage(message), setBusy() {}, terminate: () => worker.terminate() };
    },
  });
}
