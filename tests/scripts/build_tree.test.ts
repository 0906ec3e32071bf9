import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { describeCompiler, keepTreeOnlyFor } from "../../scripts/lib/build_tree.js";
import { scratchFolder, shellScript } from "./scratch.ts";

afterEach(() => vi.unstubAllEnvs());

const compiler = (version: string) => shellScript(`echo "emcc ${version}"`);

/** Says whether a tree that the first compiler on the PATH built is still configured after `change`. */
function survives(change: (tools: string) => void): boolean {
  const tools = scratchFolder({ "em++": compiler("3.1.6") });
  const tree = join(scratchFolder(), "wasm");
  vi.stubEnv("PATH", tools);
  keepTreeOnlyFor(describeCompiler("em++"), tree);
  writeFileSync(join(tree, "CMakeCache.txt"), "");
  mkdirSync(join(tree, "CMakeFiles"));
  change(tools);
  keepTreeOnlyFor(describeCompiler("em++"), tree);
  return ["CMakeCache.txt", "CMakeFiles"].some((name) => existsSync(join(tree, name)));
}

test("a build tree is kept for the compiler that built it", () => {
  expect(survives(() => {})).toBe(true);
});

test("a build tree starts afresh when its compiler is upgraded in place", () => {
  expect(survives((tools) => writeFileSync(join(tools, "em++"), compiler("4.0.9")))).toBe(false);
});

test("a build tree starts afresh when the PATH leads to another compiler", () => {
  expect(survives(() => vi.stubEnv("PATH", scratchFolder({ "em++": compiler("3.1.6") })))).toBe(false);
});
