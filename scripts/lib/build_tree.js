// CMake stays with the compiler that it first found, and make does not see that one was upgraded in its place.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { which } from "./programs.js";
import { outputOf } from "./shell.js";

const RECORD = "compiler.txt";
/** CMake keeps its settings and all object files here. What else a tree holds is made from them, or is not CMake's. */
const CMAKE_STATE = ["CMakeCache.txt", "CMakeFiles"];

/**
 * @param {string} program
 * @returns {string} Its place and its version.
 */
export function describeCompiler(program) {
  const [version] = outputOf(program, ["--version"]).split("\n");
  return `${which(program) ?? program}: ${version}`;
}

/**
 * Makes CMake start afresh in a tree, unless this compiler built it.
 * @param {string} compiler
 * @param {string} tree
 * @returns {void}
 */
export function keepTreeOnlyFor(compiler, tree) {
  const record = join(tree, RECORD);
  if (existsSync(record) && readFileSync(record, "utf8") === compiler) return;
  for (const name of CMAKE_STATE) rmSync(join(tree, name), { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  writeFileSync(record, compiler);
}
