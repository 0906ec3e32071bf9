// npm test [-- STAGE...] runs every stage, or those named.

import { buildAll, buildWithCmake, configureWithCmake } from "./lib/build.js";
import { format, tidy } from "./lib/lint.js";
import { findChromium, setUp, TEST_TOOLS } from "./lib/setup.js";
import { main, run, ScriptError } from "./lib/shell.js";

/** It installs what the engine's tests have built. */
const CMAKE_TEST = "tests/package/cmake.test.ts";
/** These need nothing from the others, so a whole run gives them the time that the others leave. */
const SIDE_STAGES = ["engine", "tidy", "types", "lint"];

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
  await run("vitest", ["run", CMAKE_TEST]);
}

/** @type {Record<string, () => Promise<void>>} */
const STAGES = {
  build: buildAll,
  engine: testEngine,
  api: () => run("vitest", ["run", "--exclude", CMAKE_TEST], { env: { CHROMIUM: findChromium() ?? "" } }),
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
    await configureWithCmake("build/tidy", { options: ["-DDUETIME_TESTS=ON", "-DCMAKE_BUILD_TYPE=Debug"] });
    await tidy("build/tidy");
  },
};

/**
 * @param {string[]} names
 * @returns {Promise<void>}
 */
async function runStages(names) {
  for (const name of names) {
    const started = Date.now();
    console.log(`\n== ${name}`);
    await STAGES[name]();
    console.log(`== ${name} passed in ${Math.round((Date.now() - started) / 1000)} s`);
  }
}

await main(async () => {
  const asked = process.argv.slice(2).map((name) => (name === "sanitizers" ? "engine" : name));
  const unknown = asked.find((name) => !(name in STAGES));
  if (unknown) throw new ScriptError(`There is no stage "${unknown}"; choose from ${Object.keys(STAGES).join(", ")}.`);
  await setUp(TEST_TOOLS);
  if (asked.length > 0) return runStages(asked);
  const lanes = await Promise.allSettled([
    runStages(Object.keys(STAGES).filter((name) => !SIDE_STAGES.includes(name))),
    run("nice", ["-n", "12", process.execPath, "scripts/test.js", ...SIDE_STAGES]),
  ]);
  const failures = lanes.filter((lane) => lane.status === "rejected").map(({ reason }) => reason.message);
  if (failures.length > 0) throw new ScriptError(failures.join("\n"));
});
