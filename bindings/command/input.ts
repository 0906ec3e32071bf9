import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { checkInputSize, InputError, isLink } from "../api/index.ts";
import type { DisplibReading, Duetime, FeedFile, Question, Reading, ReadOptions } from "../api/index.ts";
import { companionsOf } from "./companions.ts";
import { askForRoutes, feedAt, showFeedProgress } from "./feeds.ts";
import { closure, column, decimal, delay, type Flags, oneOf, UsageError } from "./flags.ts";
import { describeReading } from "./summary.ts";
import { note, showProgress } from "./terminal.ts";

export const INPUT = "one input: a file, a link, or - for standard input";
export const INPUT_FLAGS = [
  "due-factor",
  "instance",
  "route",
  "date",
  "delay",
  "headway",
  "hours",
  "closed",
  "due-at",
  "result",
  "now",
  "column",
  "jobs-in",
  "serials",
  "hidden",
  "dates",
  "decimal",
  "unit",
  "start",
  "encoding",
] as const;

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "There is no permission to read this file.",
};

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== "-") checkInputSize((await stat(path)).size);
    const pieces: Buffer[] = [];
    let size = 0;
    for await (const piece of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      checkInputSize((size += piece.length));
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(CAUSES[code] ?? `The file cannot be read (${code}).`) : error;
  }
}

/** "due=Ship by" as a shell needs it. */
function columnFlags(remedy: string): string {
  const quoted = (text: string): string =>
    /^[\p{L}\d=:./_-]+$/u.test(text)
      ? text
      : /["$`\\!]/.test(text)
        ? `'${text.replaceAll("'", "'\\''")}'`
        : `"${text}"`;
  return remedy
    .split("\n")
    .map((pair) => `--column ${quoted(pair)}`)
    .join(" ");
}

function flagThatSettles({ option, choices, remedies }: Question): string {
  if (remedies) return `Settle it with ${remedies.map(columnFlags).join(", or with ")}.`;
  if (option === "columns") return "Assign columns by heading or number, as in --column job=1 --column duration=Time.";
  if (option === "start") return `Give that day with --start, as in --start ${choices[0].value}.`;
  return `Say which with --${option === "jobsIn" ? "jobs-in" : option} ${choices.map(({ value }) => value).join(" or ")}.`;
}

/** A refusal names the file, and the flag if one settles it. */
async function inFile<Value>(path: string, action: () => Promise<Value>): Promise<Value> {
  try {
    return await action();
  } catch (error) {
    showProgress("");
    if (!(error instanceof InputError)) throw error;
    const isNamed = path === "-" || error.message.startsWith(`"${path}"`);
    const hint = error.question ? ` ${flagThatSettles(error.question)}` : "";
    throw new InputError(`${isNamed ? "" : `${path}: `}${error.message}${hint}`);
  }
}

async function read<Read>(
  duetime: Duetime,
  reader: (input: string | FeedFile[], options: ReadOptions) => Promise<Read>,
  input: string,
  result: string | undefined,
  options: ReadOptions,
): Promise<Read> {
  if (isLink(input)) {
    if (result !== undefined) throw new UsageError("--result goes with a file; a link carries its own schedule.");
    return reader(input, options);
  }
  const feed = await feedAt(input);
  if (feed && !options.routes) return inFile(input, () => askForRoutes(duetime, feed, options));
  if (!feed && !options.routes && options.date) throw new UsageError("--date goes with a GTFS feed and --route.");
  const files: FeedFile[] = feed ?? [];
  const paths = [...(feed ? [] : [input, ...(await companionsOf(input))]), ...(result === undefined ? [] : [result])];
  for (const path of paths) {
    files.push({ name: path === "-" ? "" : path, content: await inFile(path, () => readBytes(path)) });
  }
  return inFile(input, () => reader(files, options));
}

function hintsFor({ choice, guessedEncoding, isTimetable, instance, dueDay }: Reading, flags: Flags): string[] {
  const hints: string[] = [];
  if (choice && flags.route) {
    hints.push(`These routes branch, and this is corridor ${choice.index + 1}. --instance picks one by its number:`);
    hints.push(...choice.names.map((name, index) => `  ${index + 1}  ${name}`));
  } else if (choice && flags.instance === undefined) {
    const { names } = choice;
    const noun = choice.ofSchedules ? "schedules" : "instances";
    hints.push(
      `This is ${names[0]}, the first of ${names.length} ${noun}. --instance picks another, up to ${names.at(-1)}.`,
    );
  }
  if (dueDay && !flags["due-at"]) hints.push("If jobs are due at the end of their day, add --due-at end.");
  if (instance.clock && !flags.hours && instance.machines.every(({ hours }) => !hours)) {
    hints.push('Machines work round the clock. For shifts, add --hours "Mon-Fri 08:00-16:00".');
  }
  if (guessedEncoding) hints.push("If names look wrong, give the encoding with --encoding.");
  if (!isTimetable && instance.line?.unitSeconds === 1 && (flags.delay || flags.headway)) {
    hints.push("This input is an instance and no timetable, so --delay and --headway count its own unit: seconds.");
  }
  return hints;
}

function columnsByRole(texts: readonly string[]): Record<string, string[]> {
  const columns = new Map<string, string[]>();
  for (const [role, heading] of texts.map(column)) columns.set(role, [...(columns.get(role) ?? []), heading]);
  return Object.fromEntries(columns);
}

function noticesOf({ notices, doubts }: Reading): string[] {
  return notices.map((notice) => {
    const doubt = doubts?.find(({ message }) => message === notice);
    return doubt ? `${notice} ${flagThatSettles(doubt.question)}` : notice;
  });
}

function optionsOf(flags: Flags): ReadOptions {
  return {
    instance: flags.instance,
    routes: flags.route,
    date: flags.date,
    onProgress: showFeedProgress,
    dueFactor: decimal("due-factor", flags["due-factor"]),
    delays: (flags.delay ?? []).map(delay),
    headway: decimal("headway", flags.headway),
    hours: flags.hours,
    closed: (flags.closed ?? []).map(closure),
    now: flags.now,
    dueAt: oneOf("due-at", flags["due-at"], ["start", "end"]),
    columns: columnsByRole(flags.column ?? []),
    jobsIn: oneOf("jobs-in", flags["jobs-in"], ["rows", "columns"]),
    serials: oneOf("serials", flags.serials, ["dates", "times"]),
    hidden: oneOf("hidden", flags.hidden, ["read", "skip"]),
    dates: oneOf("dates", flags.dates, ["dmy", "mdy"]),
    decimal: oneOf("decimal", flags.decimal, ["point", "comma"]),
    unit: oneOf("unit", flags.unit, ["second", "minute", "hour", "day"]),
    start: flags.start,
    encoding: flags.encoding,
  };
}

function noted(reading: Reading, flags: Flags): Reading {
  [describeReading(reading), ...noticesOf(reading), ...hintsFor(reading, flags)].forEach(note);
  return reading;
}

/** Reads a command's INPUT, and notes what was recognised and assumed. */
export async function readInput(duetime: Duetime, input: string, flags: Flags): Promise<Reading> {
  return noted(await read(duetime, duetime.read, input, flags.result, optionsOf(flags)), flags);
}

/** The same, but a DISPLIB problem opens whole. */
export async function openInput(duetime: Duetime, input: string, flags: Flags): Promise<Reading | DisplibReading> {
  const reading = await read(duetime, duetime.open, input, flags.result, optionsOf(flags));
  return "problem" in reading ? reading : noted(reading, flags);
}
