import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { outputOf, root, run, ScriptError } from "./shell.js";

/**
 * @param {...string} folders
 * @returns {string[]}
 */
function cppFilesIn(...folders) {
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.[ch]pp$/.test(name))
      .map((name) => join(folder, name)),
  );
}

/**
 * @param {"check" | "write"} mode
 * @returns {Promise<void>}
 */
export async function format(mode) {
  const flags = mode === "check" ? ["--dry-run", "--Werror"] : ["-i"];
  await run("clang-format", [...flags, ...cppFilesIn("engine", "bindings", "tests")]);
  await run("prettier", [`--${mode}`, "--log-level", "warn", "."]);
}

/** @returns {string[]} The flags that let clang-tidy read code that is written for Emscripten. */
function emscriptenFlags() {
  const sysroot = join(outputOf("em-config", ["CACHE"]), "sysroot");
  const includes = ["include/c++/v1", "include/compat", "include"]
    .map((path) => join(sysroot, path))
    .filter(existsSync);
  return [
    "--target=wasm32-unknown-emscripten",
    "-std=c++20",
    "-Iengine",
    "-Ibindings/embind",
    ...includes.flatMap((path) => ["-isystem", path]),
  ];
}

/**
 * Emscripten brings its own standard library, which supports only the two releases of clang before its own.
 * @param {string} folder Where to put the one file that includes all the bindings.
 * @returns {string[][]} The arguments that check the bindings, unless this clang-tidy cannot read them.
 */
function bindingsJobs(folder) {
  const compiler = Number(/__clang_major__ (\d+)/.exec(outputOf("em++", ["-dM", "-E", "-xc++", "-"]))?.[1]);
  const linter = Number(/version (\d+)/.exec(outputOf("clang-tidy", ["--version"]))?.[1]);
  if (linter < compiler - 2) {
    console.log(`The bindings are not checked: this Emscripten needs clang-tidy ${compiler - 2}, not ${linter}.`);
    return [];
  }
  const all = join(folder, "bindings.cpp");
  const sources = cppFilesIn("bindings").filter((file) => file.endsWith(".cpp"));
  writeFileSync(join(root, all), sources.map((file) => `#include "${join(root, file)}"\n`).join(""));
  return [[all, "--", ...emscriptenFlags()]];
}

/**
 * @param {string} nativeBuild A configured build tree that includes the tests.
 * @returns {Promise<void>}
 */
export async function tidy(nativeBuild) {
  /** @type {{ file: string }[]} */
  const units = JSON.parse(readFileSync(join(root, nativeBuild, "compile_commands.json"), "utf8"));
  const jobs = [...bindingsJobs(nativeBuild), ...units.reverse().map(({ file }) => [file, "-p", nativeBuild])];
  /** @type {string[]} */
  const findings = [];
  const lanes = Array.from({ length: availableParallelism() }, async () => {
    for (let job = jobs.shift(); job; job = jobs.shift()) {
      await run("clang-tidy", ["--quiet", ...job], { quiet: true }).catch((error) => findings.push(error.message));
    }
  });
  await Promise.all(lanes);
  if (findings.length > 0) throw new ScriptError(findings.join("\n"));
}
