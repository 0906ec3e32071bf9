import { stat } from "node:fs/promises";
import { extname } from "node:path";

/** By the ending of one of LEKIN's files, the endings of those that it needs. */
const NEEDED: Readonly<Record<string, readonly string[] | undefined>> = {
  ".job": [".mch"],
  ".mch": [".job"],
  ".seq": [".job", ".mch"],
};

async function firstFile(paths: readonly string[]): Promise<string[]> {
  for (const path of paths) {
    if ((await stat(path).catch(() => null))?.isFile()) return [path];
  }
  return [];
}

/** The files beside this one that are read with it. The engine says which is missing, if it needs one. */
export async function companionsOf(path: string): Promise<string[]> {
  const ending = extname(path);
  const stem = path.slice(0, path.length - ending.length);
  const needed = NEEDED[ending.toLowerCase()] ?? [];
  return (await Promise.all(needed.map((other) => firstFile([stem + other, stem + other.toUpperCase()])))).flat();
}
