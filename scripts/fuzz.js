// npm run fuzz [-- SECONDS [PARSER...]] fuzzes each parser under the sanitizers, for ten minutes by default.
// An input that fails is saved in tests/fuzz/inputs, where the engine's tests pick it up.

import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { buildWithCmake } from "./lib/build.js";
import { setUp } from "./lib/setup.js";
import { main, root, run } from "./lib/shell.js";
import { FUZZ_TOOLS } from "./lib/tools.js";

await main(async () => {
  const [seconds = "600", ...chosen] = process.argv.slice(2);
  await setUp(FUZZ_TOOLS);
  const options = ["-DDUETIME_FUZZ=ON", "-DDUETIME_SANITIZE=ON", "-DCMAKE_BUILD_TYPE=Checked"];
  await buildWithCmake("build/fuzz", {
    compiler: "clang++",
    options: [...options, "-DCMAKE_CXX_FLAGS=-O1 -g1"],
  });
  for (const parser of chosen.length > 0 ? chosen : readdirSync(join(root, "tests/fuzz/inputs"))) {
    const [corpus, kept] = [`build/fuzz/corpus/${parser}`, `tests/fuzz/inputs/${parser}/`];
    mkdirSync(join(root, corpus), { recursive: true });
    const limits = [
      `-max_total_time=${seconds}`,
      "-max_len=1500",
      "-timeout=20",
      "-verbosity=0",
      "-print_funcs=0",
      "-print_final_stats=1",
    ];
    console.log(`\n== ${parser}`);
    await run("build/fuzz/fuzz", [...limits, `-artifact_prefix=${kept}`, corpus, kept], {
      env: { DUETIME_PARSER: parser },
    });
  }
});
