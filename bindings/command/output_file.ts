/** A file is written whole or not at all: beside its place first, and then renamed. */

import { randomUUID } from "node:crypto";
import type { Stats } from "node:fs";
import { access, constants, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { InputError } from "../api/index.ts";
import { interruptible } from "./terminal.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such folder.",
  ENOTDIR: "There is no such folder.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "There is no permission to write here.",
  EPERM: "There is no permission to write here.",
  EROFS: "This disk is read-only.",
  ENOSPC: "The disk is full.",
  EBUSY: "Another program, such as Excel, has this file open. Close it there, or choose another name.",
  ENAMETOOLONG: "The name is too long.",
};

function causeOf({ code, syscall }: NodeJS.ErrnoException): string {
  // This is how Windows refuses to put a file in the place of one that is open.
  if (process.platform === "win32" && code === "EPERM" && syscall === "rename") return CAUSES.EBUSY;
  return CAUSES[code ?? ""] ?? `The file cannot be written (${code}).`;
}

async function refusing(path: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    throw failure.code ? new InputError(`${path}: ${causeOf(failure)}`) : error;
  }
}

function statIfThere(path: string): Promise<Stats | null> {
  return stat(path).catch((error: NodeJS.ErrnoException) => (error.code === "ENOENT" ? null : Promise.reject(error)));
}

const draftBeside = (path: string): string => join(dirname(path), `.duetime-${randomUUID()}.tmp`);

/** Finds out before the work whether its result can be kept, and leaves nothing behind. */
export function checkWritable(path: string): Promise<void> {
  return refusing(path, async () => {
    const existing = await statIfThere(path);
    if (existing?.isDirectory() || path.endsWith(sep)) throw new InputError(`${path}: ${CAUSES.EISDIR}`);
    if (existing && !existing.isFile()) return access(path, constants.W_OK);
    // Only opening a file shows that another program has locked it.
    if (existing) await (await open(path, constants.O_WRONLY)).close();
    const draft = draftBeside(existing ? await realpath(path) : path);
    await writeFile(draft, "", { flag: "wx" });
    await rm(draft);
  });
}

async function replace(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  const draft = draftBeside(path);
  try {
    const file = await open(draft, "wx", mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** A symbolic link is followed, and a private file stays private. Ctrl+C waits for the end. */
export function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  return refusing(path, async () => {
    const existing = await statIfThere(path);
    // A rename would put a file in the place of a device or a pipe.
    if (existing && !existing.isFile()) return writeFile(path, content);
    const target = existing ? await realpath(path) : path;
    await interruptible(() => replace(target, content, existing?.mode));
  });
}
