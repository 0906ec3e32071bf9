import { parseArgs } from "node:util";
import { LIMITS, type Objective } from "../api/index.ts";

/** A wrong command line: exit status 2. */
export class UsageError extends Error {}

const FLAGS = {
  algorithm: { type: "string" },
  objective: { type: "string" },
  seconds: { type: "string" },
  iterations: { type: "string" },
  seed: { type: "string" },
  workers: { type: "string" },
  "due-factor": { type: "string" },
  instance: { type: "string" },
  delay: { type: "string", multiple: true },
  json: { type: "boolean" },
  base: { type: "string" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type Flag = keyof typeof FLAGS;

const READING: Flag[] = ["due-factor", "instance", "delay"];
const COMMANDS = {
  solve: [...READING, "algorithm", "objective", "seconds", "iterations", "seed", "workers", "json"],
  convert: READING,
  link: [...READING, "algorithm", "objective", "seconds", "seed", "base"],
  serve: ["port"],
} satisfies Record<string, Flag[]>;

export interface Arguments {
  readonly command: keyof typeof COMMANDS;
  readonly input: string;
  readonly algorithm: string | undefined;
  readonly objective: Objective | undefined;
  readonly seconds: number | undefined;
  readonly iterations: number | undefined;
  readonly seed: number | undefined;
  readonly workers: number | undefined;
  readonly dueFactor: string | undefined;
  readonly instance: string | undefined;
  readonly delays: { job: string; time: string }[];
  readonly json: boolean;
  readonly base: string | undefined;
  readonly port: number | undefined;
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i;

function decimal(flag: Flag, text: string | undefined): string | undefined {
  if (text === undefined || DECIMAL.test(text)) return text;
  throw new UsageError(`--${flag} needs a number of at least 0, such as 1.5, not "${text}".`);
}

function whole(flag: Flag, text: string | undefined, least: number, most?: number): number | undefined {
  if (text === undefined) return undefined;
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  if (Number.isSafeInteger(value) && value >= least && value <= (most ?? value)) return value;
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new UsageError(`--${flag} needs a whole number ${range}, not "${text}".`);
}

function delay(text: string): { job: string; time: string } {
  const [, job, sign, time = ""] = /^(.+)=([-+]?)([^=]*)$/s.exec(text) ?? [];
  if (!DECIMAL.test(time)) throw new UsageError(`--delay needs JOB=TIME, such as R1=10, not "${text}".`);
  return { job, time: sign + time };
}

function objective(text: string | undefined): Objective | undefined {
  if (text === undefined || text === "tardiness" || text === "makespan") return text;
  throw new UsageError(`--objective must be tardiness or makespan, not "${text}".`);
}

function address(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (/^(https?|file):/i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new UsageError(`--base needs the page's full address, such as https://example.org/duetime/, not "${text}".`);
}

function split(argv: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args: argv, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function isCommand(name: string): name is Arguments["command"] {
  return Object.hasOwn(COMMANDS, name);
}

export function parseArguments(argv: string[]): Arguments | "help" | "version" {
  const { values, positionals } = split(argv);
  const [command, ...inputs] = positionals;
  if (values.help || command === "help") return "help";
  if (values.version) return "version";
  if (command === undefined) throw new UsageError("A command is missing: solve, convert, link or serve.");
  if (!isCommand(command)) throw new UsageError(`There is no command "${command}".`);
  const allowed: readonly string[] = COMMANDS[command];
  const stray = Object.keys(values).find((flag) => !allowed.includes(flag));
  if (stray) throw new UsageError(`${command} has no option --${stray}.`);
  if (command === "serve" && inputs.length > 0) throw new UsageError("serve takes no input.");
  if (command !== "serve" && inputs.length !== 1) {
    throw new UsageError(`${command} needs one input: a file, a link, or - for standard input.`);
  }
  const seconds = decimal("seconds", values.seconds);
  return {
    command,
    input: inputs[0] ?? "",
    algorithm: values.algorithm,
    objective: objective(values.objective),
    seconds: seconds === undefined ? undefined : Number(seconds),
    iterations: whole("iterations", values.iterations, 0),
    seed: whole("seed", values.seed, 0),
    workers: whole("workers", values.workers, 1, LIMITS.workers),
    dueFactor: decimal("due-factor", values["due-factor"]),
    instance: values.instance,
    delays: (values.delay ?? []).map(delay),
    json: values.json ?? false,
    base: address(values.base),
    port: whole("port", values.port, 0, 65535),
  };
}
