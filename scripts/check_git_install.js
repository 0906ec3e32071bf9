// Installs the last commit into an empty project from its git URL, which builds it, and runs the API's example there.
// It takes as long as a first build, so `npm test` leaves it out.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./lib/shell.js";

const cwd = mkdtempSync(join(tmpdir(), "duetime-"));
try {
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  copyFileSync(join(root, "tests/package/example.js"), join(cwd, "example.js"));
  execFileSync("npm", ["install", `git+${pathToFileURL(root).href}`], { cwd, stdio: "inherit" });
  execFileSync(process.execPath, ["example.js"], { cwd, stdio: "inherit" });
  execFileSync("npx", ["--no", "--", "duetime", "--version"], { cwd, stdio: "inherit" });
} finally {
  rmSync(cwd, { recursive: true });
}
