import { buildLibrary } from "./lib/build.js";
import { BUILD_TOOLS, setUp } from "./lib/setup.js";
import { main, run } from "./lib/shell.js";

await main(async () => {
  await setUp(BUILD_TOOLS);
  await buildLibrary();
  await run(process.execPath, ["tests/benchmarks/bench.js", ...process.argv.slice(2)]);
});
