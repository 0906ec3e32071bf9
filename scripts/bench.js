import { buildLibrary } from "./lib/build.js";
import { setUp } from "./lib/setup.js";
import { main, run } from "./lib/shell.js";
import { BUILD_TOOLS } from "./lib/tools.js";

await main(async () => {
  await setUp(BUILD_TOOLS);
  await buildLibrary();
  await run(process.execPath, ["tests/benchmarks/bench.js", ...process.argv.slice(2)]);
});
