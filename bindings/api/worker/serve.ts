import { InputError } from "../errors.ts";
import { engineOf, instantiate, LeftOut, type LoadedModule, type ModuleName } from "./engine.ts";
import type { Question } from "../types.ts";
import { perform, type Call } from "./methods.ts";

/** A module comes before the first call that needs it, which waits for its answer. Every message gets one answer. */
export type Message = { name: ModuleName; module: WebAssembly.Module } | Call;
type Reply =
  { value: unknown } | { leftOut: true } | { refused: string; line: number; question?: Question | undefined };
/** `bytesGrown` is how much the modules' memories have grown since the worker started. */
export type Answer = (Reply & { bytesGrown: number }) | { failed: string };

/** Returns the handler of a worker's messages. */
export function serve(answer: (answer: Answer) => void): (message: Message) => Promise<void> {
  const modules: LoadedModule[] = [];
  const engine = engineOf(modules);
  const reply = (content: Reply): void =>
    answer({ ...content, bytesGrown: modules.reduce((sum, one) => sum + one.bytesGrown(), 0) });
  return async (message) => {
    try {
      if ("module" in message) modules.push(await instantiate(message.name, message.module));
      reply({ value: "module" in message ? null : perform(engine, message) });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (error instanceof InputError) reply({ refused: cause, line: error.line, question: error.question });
      else if (error instanceof LeftOut) reply({ leftOut: true });
      else answer({ failed: cause });
    }
  };
}
