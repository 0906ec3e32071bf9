import type { EngineModule } from "#engine";
import { InputError } from "../errors.ts";
import { engineOf, instantiate, type ModuleName } from "./engine.ts";
import type { Question } from "../types.ts";
import { perform, type Call } from "./methods.ts";

/** A module comes before the first call that needs it, which waits for its answer. Every message gets one answer. */
export type Message = { name: ModuleName; module: WebAssembly.Module } | Call;
export type Answer =
  { value: unknown } | { refused: string; line: number; question?: Question | undefined } | { failed: string };

/** Returns the handler of a worker's messages. */
export function serve(answer: (answer: Answer) => void): (message: Message) => Promise<void> {
  const modules: EngineModule[] = [];
  const engine = engineOf(modules);
  return async (message) => {
    try {
      if ("module" in message) modules.push(await instantiate(message.name, message.module));
      answer({ value: "module" in message ? null : perform(engine, message) });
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
