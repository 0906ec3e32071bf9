#!/usr/bin/env node
import { version } from "../../package.json";
import { createDuetime, EngineError, InputError } from "../node/index.ts";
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

const COMMANDS = [solve, convert, link, serve, generate, experiment];

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") note(`duetime: The output cannot be written (${error.code}).`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

const duetime = createDuetime();
try {
  const call = parseArguments(process.argv.slice(2), COMMANDS);
  if (call === "version") print(`${version}\n`);
  else if (call === "help") print(helpText(await duetime.algorithms()));
  else await call.command.run(duetime, call.flags, call.operand);
} catch (error) {
  if (!(error instanceof UsageError || error instanceof InputError || error instanceof EngineError)) throw error;
  note(`duetime: ${error.message}${error instanceof UsageError ? " See duetime --help." : ""}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
} finally {
  duetime.close();
}
