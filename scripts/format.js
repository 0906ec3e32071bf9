import { format } from "./lib/lint.js";
import { setUp } from "./lib/setup.js";
import { main } from "./lib/shell.js";
import { CLANG_FORMAT } from "./lib/tools.js";

await main(async () => {
  await setUp([CLANG_FORMAT]);
  await format("write");
});
