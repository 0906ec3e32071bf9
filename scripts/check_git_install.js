// Installs the last commit into an empty project from its git URL, which builds it, and runs the API's example there.
// It takes as long as a first build, so `npm test` leaves it out.

import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { main, root, run } from "./lib/shell.js";

await main(async () => {
  const cwd = mkdtempSync(join(tmpdir(), "duetime-"));
  try {
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    copyFileSync(join(root, "tests/package/example.js"), join(cwd, "example.js"));
    await run("npm", ["install", `git+${pathToFileURL(root).href}`], { cwd });
    await run(process.execPath, ["example.js"], { cwd });
    await run("npx", ["--no", "--", "duetime", "--version"], { cwd });
  } finally {
    rmSync(cwd, { recursive: true });
  }
});
