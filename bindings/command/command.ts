import type { Duetime } from "../api/index.ts";
import type { Flag, Flags } from "./flags.ts";

/** To add a command, write one of these in commands/, list it in run.ts and describe it in help.ts. */
export interface Command {
  readonly name: string;
  /** Completes "NAME needs …" for a command that takes one word besides its flags. */
  readonly operand: string | null;
  readonly flags: readonly Flag[];
  /** It checks its flags before it reads or prints anything. */
  run(duetime: Duetime, flags: Flags, operand: string): Promise<void>;
}
