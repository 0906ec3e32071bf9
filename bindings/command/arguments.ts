import { parseArgs } from "node:util";
import type { Command } from "./command.ts";
import { FLAGS, type Flags, UsageError } from "./flags.ts";

export interface Call {
  readonly command: Command;
  readonly flags: Flags;
  readonly operand: string;
}

function split(argv: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args: argv, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

export function parseArguments(argv: string[], commands: readonly Command[]): Call | "help" | "version" {
  const { values: flags, positionals } = split(argv);
  const [name, ...operands] = positionals;
  if (flags.help || name === "help") return "help";
  if (flags.version) return "version";
  if (name === undefined) throw new UsageError(`A command is missing: ${commands.map((one) => one.name).join(", ")}.`);
  const command = commands.find((one) => one.name === name);
  if (!command) throw new UsageError(`There is no command "${name}".`);
  const allowed: readonly string[] = command.flags;
  const stray = Object.keys(flags).find((flag) => !allowed.includes(flag));
  if (stray) throw new UsageError(`${name} has no option --${stray}.`);
  if (command.operand === null && operands.length > 0) throw new UsageError(`${name} takes no input.`);
  if (command.operand !== null && operands.length !== 1) throw new UsageError(`${name} needs ${command.operand}.`);
  return { command, flags, operand: operands[0] ?? "" };
}
