// npm test [-- STAGE...] runs every stage, or those named.

import { buildAll, buildWithCmake, UNITY } from "./lib/build.js";
import { format, tidy } from "./lib/lint.js";
import { findChromium, setUp, TEST_TOOLS } from "./lib/setup.js";
import { main, run, ScriptError } from "./lib/shell.js";

/** @returns {Promise<void>} */
async function testEngine() {
  // A build type without NDEBUG keeps the assertions on.
  const options = [
    "-DDUETIME_TESTS=ON",
    "-DDUETIME_SANITIZE=ON",
    "-DCMAKE_BUILD_TYPE=Checked",
    "-DCMAKE_CXX_FLAGS=-O0",
  ];
  await buildWithCmake("build/sanitized", { options });
  await run("build/sanitized/engine_tests", []);
}

/** @type {Record<string, () => Promise<void>>} */
const STAGES = {
  build: buildAll,
  engine: testEngine,
  api: () => run("vitest", ["run"], { env: { CHROMIUM: findChromium() ?? "" } }),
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
  const asked = process.argv.slice(2).map((name) => (name === "sanitizers" ? "engine" : name));
  const names = asked.length > 0 ? asked : Object.keys(STAGES);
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
