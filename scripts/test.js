// npm test [-- STAGE...] runs every stage, or those named.

import { chooseOtherBrowsers } from "./lib/browsers.js";
import { buildAll, buildWithCmake, configureWithCmake } from "./lib/build.js";
import { format, tidy } from "./lib/lint.js";
import { setUp } from "./lib/setup.js";
import { main, run, ScriptError } from "./lib/shell.js";
import { BROWSER_TOOLS, BUILD_TOOLS, CHROMIUM, CLANG_FORMAT, ENGINE_TEST_TOOLS, TIDY_TOOLS } from "./lib/tools.js";

/** It installs what the engine's tests have built. */
const CMAKE_TEST = "tests/package/cmake.test.ts";
/** These need nothing from the others, so a whole run gives them the time that the others leave. */
const SIDE_STAGES = ["engine", "tidy", "types", "lint"];
const SIDE_PRIORITY = 12;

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

/** @returns {Promise<void>} */
async function testInBrowsers() {
  await run("playwright", ["test", "-c", "tests/browser/playwright.config.ts"]);
  for (const line of chooseOtherBrowsers().leftOut) console.log(line);
}

/** @returns {Promise<void>} */
async function lint() {
  await format("check");
  await run("eslint", ["--max-warnings", "0", "."]);
}

/** @returns {Promise<void>} */
async function lintCpp() {
  await configureWithCmake("build/tidy", { options: ["-DDUETIME_TESTS=ON", "-DCMAKE_BUILD_TYPE=Debug"] });
  await tidy("build/tidy");
}

/** @type {Record<string, { tools: import("./lib/tools.js").Tool[], perform: () => Promise<void> }>} */
const STAGES = {
  build: { tools: BUILD_TOOLS, perform: buildAll },
  engine: { tools: ENGINE_TEST_TOOLS, perform: testEngine },
  api: { tools: [CHROMIUM], perform: () => run("vitest", ["run", "--exclude", CMAKE_TEST]) },
  browser: { tools: BROWSER_TOOLS, perform: testInBrowsers },
  types: { tools: [], perform: () => run("svelte-check", ["--fail-on-warnings", "--tsconfig", "tsconfig.json"]) },
  lint: { tools: [CLANG_FORMAT], perform: lint },
  tidy: { tools: TIDY_TOOLS, perform: lintCpp },
};

/**
 * @param {string[]} names
 * @returns {Promise<void>}
 */
async function runStages(names) {
  for (const name of names) {
    const started = Date.now();
    console.log(`\n== ${name}`);
    await STAGES[name].perform();
    console.log(`== ${name} passed in ${Math.round((Date.now() - started) / 1000)} s`);
  }
}

await main(async () => {
  const asked = process.argv.slice(2).map((name) => (name === "sanitizers" ? "engine" : name));
  const unknown = asked.find((name) => !(name in STAGES));
  if (unknown) throw new ScriptError(`There is no stage "${unknown}"; choose from ${Object.keys(STAGES).join(", ")}.`);
  const names = asked.length > 0 ? asked : Object.keys(STAGES);
  await setUp(names.flatMap((name) => STAGES[name].tools));
  // In CI a missing browser fails, and had better do so before the build.
  if (names.includes("browser")) chooseOtherBrowsers();
  if (asked.length > 0) return runStages(asked);
  const lanes = await Promise.allSettled([
    runStages(names.filter((name) => !SIDE_STAGES.includes(name))),
    run(process.execPath, ["scripts/test.js", ...SIDE_STAGES], { priority: SIDE_PRIORITY }),
  ]);
  const failures = lanes.filter((lane) => lane.status === "rejected").map(({ reason }) => reason.message);
  if (failures.length > 0) throw new ScriptError(failures.join("\n"));
});
