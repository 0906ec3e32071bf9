import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildAll } from "./lib/build.js";
import { setUp } from "./lib/setup.js";
import { main, root } from "./lib/shell.js";
import { BUILD_TOOLS } from "./lib/tools.js";

await main(async () => {
  await setUp(BUILD_TOOLS);
  await buildAll();
  // In this process, so that whatever ends `npm start` ends the server too.
  process.argv.splice(2, 0, "serve");
  await import(pathToFileURL(join(root, "dist/lib/duetime.js")).href);
});
