import { format } from "./lib/lint.js";
import { CLANG_FORMAT, setUp } from "./lib/setup.js";
import { main } from "./lib/shell.js";

await main(async () => {
  await setUp([CLANG_FORMAT]);
  await format("write");
});
