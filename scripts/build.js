import { buildAll } from "./lib/build.js";
import { setUp } from "./lib/setup.js";
import { main } from "./lib/shell.js";
import { BUILD_TOOLS } from "./lib/tools.js";

await main(async () => {
  await setUp(BUILD_TOOLS);
  await buildAll();
  console.log("Built dist/site, dist/duetime.html and the command, which runs as: npx duetime");
});
