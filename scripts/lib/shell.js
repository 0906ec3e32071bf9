// The scripts in this folder run before `npm ci` has, so they use Node alone.

import { spawn, spawnSync } from "node:child_process";
import { getPriority, setPriority } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { invocationOf } from "./programs.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says all there is to say. */
export class ScriptError extends Error {}

/**
 * Runs a program in the project's root. With `quiet`, its output shows only if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, cwd?: string, quiet?: boolean, priority?: number }} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, { env = {}, cwd = root, quiet = false, priority } = {}) {
  const path = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const { file, words, windowsVerbatimArguments } = invocationOf(program, args, path);
  const child = spawn(file, words, {
    cwd,
    env: { ...process.env, PATH: path, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    windowsVerbatimArguments,
  });
  // Only root may raise a priority.
  if (child.pid && priority !== undefined) setPriority(child.pid, Math.max(priority, getPriority()));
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
  const { file, words, windowsVerbatimArguments } = invocationOf(program, args);
  return spawnSync(file, words, { cwd: root, encoding: "utf8", windowsVerbatimArguments }).stdout?.trim() ?? "";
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
