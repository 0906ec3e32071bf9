import { InputError } from "../api/errors.ts";
import type { Question } from "../api/types.ts";
import { type Engine, loadEngine } from "./engine.ts";
import { type Call, perform } from "./methods.ts";

/** The first message brings the compiled module. Every message gets one answer, in order. */
export type Message = { module: WebAssembly.Module } | Call;
export type Answer =
  { value: unknown } | { refused: string; line: number; question?: Question | undefined } | { failed: string };

/** Returns the handler of a worker's messages. */
export function serve(answer: (answer: Answer) => void): (message: Message) => Promise<void> {
  let engine: Promise<Engine>;
  return async (message) => {
    try {
      if ("module" in message) engine = loadEngine(message.module);
      const loaded = await engine;
      answer({ value: "module" in message ? null : perform(loaded, message) });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      answer(
        error instanceof InputError
          ? { refused: cause, line: error.line, question: error.question }
          : { failed: cause },
      );
    }
  };
}
