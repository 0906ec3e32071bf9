// Finds programs and says how to start them, as the system's shell would.

import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * @param {string} path
 * @returns {boolean}
 */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * On Windows a program's name leaves out its extension, and a file without one is a script for other systems.
 * @param {string} name
 * @returns {string[]}
 */
function fileNamesOf(name) {
  if (process.platform !== "win32") return [name];
  const extensions = (process.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";").filter(Boolean);
  const hasExtension = extensions.some((extension) => name.toLowerCase().endsWith(extension));
  return hasExtension ? [name] : extensions.map((extension) => name + extension);
}

/**
 * @param {string[]} names
 * @param {string} [searchPath]
 * @returns {string[]} Every program on the PATH that has one of these names, those of the first name first.
 */
export function programsNamed(names, searchPath = process.env.PATH ?? "") {
  const folders = searchPath.split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.flatMap((folder) => fileNamesOf(name).map((file) => join(folder, file))))
    .filter(isProgram);
}

/**
 * @param {...string} names
 * @returns {string | undefined} The path of the first of these programs that is on the PATH.
 */
export function which(...names) {
  return programsNamed(names).at(0);
}

/**
 * What to hand to `spawn`. On Windows npm, its packages' commands and Emscripten are batch files, which only cmd runs.
 * @param {string} program
 * @param {string[]} args
 * @param {string} [searchPath]
 * @returns {{ file: string, words: string[], windowsVerbatimArguments: boolean }}
 */
export function invocationOf(program, args, searchPath) {
  const file = programsNamed([program], searchPath).at(0) ?? program;
  const isBatch = process.platform === "win32" && /\.(bat|cmd)$/i.test(file);
  if (!isBatch) return { file, words: args, windowsVerbatimArguments: false };
  const line = [file, ...args].map((word) => `"${word.replaceAll('"', '""')}"`).join(" ");
  const words = ["/d", "/s", "/c", `"${line}"`];
  return { file: process.env.ComSpec ?? "cmd.exe", words, windowsVerbatimArguments: true };
}
