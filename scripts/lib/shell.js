// The scripts in this folder run before `npm ci` has, so they use Node alone.

import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says all there is to say. */
export class ScriptError extends Error {}

/**
 * @param {...string} names
 * @returns {string | undefined} The path of the first of these programs that is on the PATH.
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * Runs a program in the project's root. With `quiet`, its output shows only if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, quiet?: boolean }} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, { env = {}, quiet = false } = {}) {
  const path = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const child = spawn(program, args, {
    cwd: root,
    env: { ...process.env, PATH: path, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (piece) => (output += piece));
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new ScriptError(`${program} could not be started (${error.message}).`)));
    child.on("close", (status) => {
      if (status === 0) resolve();
      else reject(new ScriptError(`${output}Failed: ${[program, ...args].join(" ").slice(0, 200)}`));
    });
  });
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string} What it prints, or nothing if it cannot run.
 */
export function outputOf(program, args) {
  return spawnSync(program, args, { cwd: root, encoding: "utf8" }).stdout?.trim() ?? "";
}

/**
 * Runs a script's body, and turns a ScriptError into a message and exit status 1.
 * @param {() => Promise<void>} body
 * @returns {Promise<void>}
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
