import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });

test("another C++ project finds the installed library and solves with it", () => {
  const folder = mkdtempSync(join(tmpdir(), "duetime-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // The engine's tests have built this tree, so the consumer needs their sanitizers too.
  run("cmake", "--install", path("../../build/sanitized"), "--prefix", folder);
  const options = [`-DCMAKE_PREFIX_PATH=${folder}`, "-DCMAKE_EXE_LINKER_FLAGS=-fsanitize=address,undefined"];
  run("cmake", "-S", path("consumer"), "-B", join(folder, "build"), ...options);
  run("cmake", "--build", join(folder, "build"));
  expect(run(join(folder, "build/consumer"))).toBe("total tardiness 4\n");
});
