// npm test [-- STAGE...] runs every stage, or those named.

import { buildAll, buildWithCmake, UNITY } from "./lib/build.js";
import { format, tidy } from "./lib/lint.js";
import { findChromium, setUp, TEST_TOOLS } from "./lib/setup.js";
import { main, run, ScriptError } from "./lib/shell.js";

/**
 * Assertions stay on in both builds.
 * @param {string} folder
 * @param {string[]} options
 * @returns {Promise<void>}
 */
async function testEngine(folder, options) {
  const common = ["-DDUETIME_TESTS=ON", "-DCMAKE_BUILD_TYPE=Checked"];
  await buildWithCmake(folder, { options: [...common, ...options] });
  await run(`${folder}/engine_tests`, []);
}

/** @type {Record<string, () => Promise<void>>} */
const STAGES = {
  build: buildAll,
  engine: () => testEngine("build/native", ["-DCMAKE_CXX_FLAGS=-O1"]),
  sanitizers: () => testEngine("build/sanitized", ["-DDUETIME_SANITIZE=ON", "-DCMAKE_CXX_FLAGS=-O0"]),
  api: () => run("vitest", ["run"]),
  browser: () =>
    run("playwright", ["test", "-c", "tests/browser/playwright.config.ts"], {
      env: { CHROMIUM: findChromium() ?? "" },
    }),
  types: () => run("svelte-check", ["--fail-on-warnings", "--tsconfig", "tsconfig.json"]),
  async lint() {
    await format("check");
    await run("eslint", ["--max-warnings", "0", "."]);
  },
  async tidy() {
    await run("cmake", ["-S", ".", "-B", "build/tidy", "-DDUETIME_TESTS=ON", "-DCMAKE_BUILD_TYPE=Debug", ...UNITY], {
      quiet: true,
    });
    await tidy("build/tidy");
  },
};

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
  const unknown = names.find((name) => !(name in STAGES));
  if (unknown) throw new ScriptError(`There is no stage "${unknown}"; choose from ${Object.keys(STAGES).join(", ")}.`);
  await setUp(TEST_TOOLS);
  for (const name of names) {
    const started = Date.now();
    console.log(`\n== ${name}`);
    await STAGES[name]();
    console.log(`== ${name} passed in ${Math.round((Date.now() - started) / 1000)} s`);
  }
});
