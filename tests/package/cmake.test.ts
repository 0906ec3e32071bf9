import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });
const headersIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".hpp"));
const include = (header) => `#include "${header}"\n`;

/** Throws with the compiler's message. */
function compile(input, includePath) {
  execFileSync("c++", ["-std=c++20", "-fsyntax-only", "-I", includePath, "-x", "c++", "-"], { input, stdio: "pipe" });
}

const folder = mkdtempSync(join(tmpdir(), "duetime-"));
const installed = join(folder, "include/duetime");
// The engine's tests have built this tree, so the consumer needs their sanitizers too.
beforeAll(() => void run("cmake", "--install", path("../../build/sanitized"), "--prefix", folder));
afterAll(() => rmSync(folder, { recursive: true }));

test("another C++ project finds the installed library and solves with it", () => {
  const options = [`-DCMAKE_PREFIX_PATH=${folder}`, "-DCMAKE_EXE_LINKER_FLAGS=-fsanitize=address,undefined"];
  run("cmake", "-S", path("consumer"), "-B", join(folder, "build"), ...options);
  run("cmake", "--build", join(folder, "build"));
  expect(run(join(folder, "build/consumer"))).toBe("total tardiness 4\n");
}, 180_000);

test("every released header is installed and offers its names, and needs no header that is not installed", () => {
  const released = readFileSync(path("../fixtures/v1/headers.txt"), "utf8").trim().split("\n");
  const uses = released.map((line, index) => {
    const [header, ...names] = line.split(" ");
    return `${include(header)}namespace use${index} { ${names.map((name) => `using duetime::${name};`).join(" ")} }\n`;
  });
  expect(() => compile([...uses, ...headersIn(installed).map(include)].join(""), installed)).not.toThrow();
  expect(headersIn(installed).filter((header) => header.includes("strategies"))).toEqual([]);
}, 180_000);

test("all of the engine's headers compile together", () => {
  const engine = path("../../engine");
  expect(() => compile(headersIn(engine).map(include).join(""), engine)).not.toThrow();
}, 180_000);
