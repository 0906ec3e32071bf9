#!/usr/bin/env node
import { version } from "../../package.json";
import { createDuetime, type Duetime, EngineError, InputError, LIMITS, type Reading } from "../node/index.ts";
import { type Arguments, parseArguments, UsageError } from "./arguments.ts";
import { helpText } from "./help.ts";
import { readInput } from "./input.ts";
import { DEFAULT_PORT, localAddress, servePage } from "./serve.ts";
import { describeProgress, describeReading, describeSolution, printable } from "./summary.ts";

const CLEAR_LINE = "\r\x1b[K";

function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

async function checkAlgorithm(duetime: Duetime, name: string | undefined): Promise<void> {
  const names = (await duetime.algorithms()).map((algorithm) => algorithm.name);
  if (name === undefined || names.includes(name)) return;
  throw new UsageError(`There is no algorithm "${name}"; choose one of ${names.join(", ")}.`);
}

/** Flags come before the settings of a link. */
function settingsOf(args: Arguments, { settings }: Reading): Reading["settings"] {
  return {
    ...settings,
    algorithm: args.algorithm ?? settings.algorithm,
    objective: args.objective ?? settings.objective,
    seconds:
      args.seconds ?? (args.algorithm === undefined && args.iterations === undefined ? settings.seconds : undefined),
    seed: args.seed ?? settings.seed,
  };
}

async function solve(duetime: Duetime, args: Arguments, reading: Reading): Promise<string> {
  const { instance } = reading;
  const settings = settingsOf(args, reading);
  if (!settings.objective && instance.jobs.every((job) => job.due === null)) {
    note("No job has a due date, so the objective is the makespan; --due-factor gives due dates.");
  }
  const stop = new AbortController();
  const interrupt = (): void => stop.abort(new InputError("Stopped before a schedule was found."));
  process.once("SIGINT", interrupt);
  const live = process.stderr.isTTY;
  const solution = await duetime
    .solve(instance, {
      ...settings,
      iterations: args.iterations,
      workers: args.workers,
      from: reading.schedule ?? undefined,
      signal: stop.signal,
      onProgress: live ? (progress) => process.stderr.write(CLEAR_LINE + describeProgress(progress)) : undefined,
    })
    .finally(() => {
      process.off("SIGINT", interrupt);
      if (live) process.stderr.write(CLEAR_LINE);
    });
  solution.notices.forEach(note);
  return args.json ? duetime.resultJson(instance, solution) : describeSolution(instance, solution);
}

async function link(duetime: Duetime, args: Arguments, reading: Reading): Promise<string> {
  const text = await duetime.link(reading.instance, {
    base: args.base ?? localAddress(DEFAULT_PORT),
    settings: settingsOf(args, reading),
    schedule: args.algorithm === undefined ? (reading.schedule ?? undefined) : undefined,
  });
  if (!args.base) note("The link points to duetime serve on this computer; --base names a hosted page.");
  if (text.length > LIMITS.safeLinkLength) {
    note(`The link has ${text.length} characters, and mail or chat may cut it; the file is safer to send.`);
  }
  return `${text}\n`;
}

/** Returns what goes to standard output. */
async function run(duetime: Duetime, argv: string[]): Promise<string> {
  const args = parseArguments(argv);
  if (args === "version") return `${version}\n`;
  if (args === "help") return helpText(await duetime.algorithms());
  if (args.command === "serve") return `Duetime is at ${await servePage(args.port)}\n`;
  await checkAlgorithm(duetime, args.algorithm);
  const reading = await readInput(duetime, args);
  [describeReading(reading), ...reading.notices].forEach(note);
  if (args.command === "convert") return duetime.instanceJson(reading.instance);
  return args.command === "link" ? link(duetime, args, reading) : solve(duetime, args, reading);
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") note(`duetime: The output cannot be written (${error.code}).`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

const duetime = createDuetime();
try {
  process.stdout.write(await run(duetime, process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof UsageError || error instanceof InputError || error instanceof EngineError)) throw error;
  note(`duetime: ${error.message}${error instanceof UsageError ? " See duetime --help." : ""}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
} finally {
  duetime.close();
}
