import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { checkInputSize, type Duetime, InputError, isLink, type Reading } from "../api/index.ts";
import type { Arguments } from "./arguments.ts";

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

/** Reads the command's INPUT. A refusal names the file. */
export async function readInput(duetime: Duetime, { input, instance, dueFactor, delays }: Arguments): Promise<Reading> {
  const options = { instance, dueFactor, delays };
  if (isLink(input)) return duetime.read(input, options);
  const fileName = input === "-" ? undefined : input;
  try {
    return await duetime.read(await readBytes(input), { ...options, fileName });
  } catch (error) {
    throw error instanceof InputError && fileName ? new InputError(`${fileName}: ${error.message}`) : error;
  }
}
