import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { checkInputSize, type Duetime, InputError, isLink, type Reading, type ReadOptions } from "../api/index.ts";
import { decimal, delay, type Flags } from "./flags.ts";
import { describeReading } from "./summary.ts";
import { note } from "./terminal.ts";

export const INPUT = "one input: a file, a link, or - for standard input";
export const INPUT_FLAGS = ["due-factor", "instance", "delay"] as const;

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

/** A refusal names the file. */
async function read(duetime: Duetime, input: string, options: ReadOptions): Promise<Reading> {
  if (isLink(input)) return duetime.read(input, options);
  const fileName = input === "-" ? undefined : input;
  try {
    return await duetime.read(await readBytes(input), { ...options, fileName });
  } catch (error) {
    throw error instanceof InputError && fileName ? new InputError(`${fileName}: ${error.message}`) : error;
  }
}

/** Reads a command's INPUT, and notes what was recognised and assumed. */
export async function readInput(duetime: Duetime, input: string, flags: Flags): Promise<Reading> {
  const reading = await read(duetime, input, {
    instance: flags.instance,
    dueFactor: decimal("due-factor", flags["due-factor"]),
    delays: (flags.delay ?? []).map(delay),
  });
  [describeReading(reading), ...reading.notices].forEach(note);
  return reading;
}
