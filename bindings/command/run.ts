import { version } from "../../package.json";
import { type Duetime, EngineError, InputError } from "../api/index.ts";
import { parseArguments } from "./arguments.ts";
import { convert } from "./commands/convert.ts";
import { experiment } from "./commands/experiment.ts";
import { generate } from "./commands/generate.ts";
import { link } from "./commands/link.ts";
import { serve } from "./commands/serve.ts";
import { solve } from "./commands/solve.ts";
import { UsageError } from "./flags.ts";
import { helpText } from "./help.ts";
import { note, print } from "./terminal.ts";

export const COMMANDS = [solve, convert, link, serve, generate, experiment];

/** Runs a command line, and gives its exit status. */
export async function run(duetime: Duetime, argv: string[]): Promise<number> {
  try {
    const call = parseArguments(argv, COMMANDS);
    if (call === "version") print(`${version}\n`);
    else if (call === "help") print(helpText(await duetime.algorithms()));
    else await call.command.run(duetime, call.flags, call.operand);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof InputError || error instanceof EngineError)) throw error;
    note(`duetime: ${error.message}${error instanceof UsageError ? " See duetime --help." : ""}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
