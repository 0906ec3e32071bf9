// Finds the tools that are already there, and installs those that are not.

import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { outputOf, root, run, ScriptError, which } from "./shell.js";

/** @typedef {{ apt: string, brew?: string[], isThere: () => unknown }} Tool */

const PREFIXES = ["/usr", "/usr/local", "/opt/homebrew", "/home/linuxbrew/.linuxbrew"];
const MAC_BROWSERS = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

/** @type {(...headers: string[]) => boolean} */
const hasHeader = (...headers) =>
  PREFIXES.some((prefix) => headers.some((header) => existsSync(join(prefix, "include", header))));

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.CHROMIUM ?? which("chromium", "google-chrome", "chromium-browser") ?? MAC_BROWSERS.find(existsSync)
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return (
    process.env.FIREFOX ??
    which("firefox-esr", "firefox") ??
    ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(existsSync)
  );
}

/** @type {Tool[]} */
export const BUILD_TOOLS = [
  { apt: "emscripten", brew: ["emscripten"], isThere: () => which("emcmake") },
  { apt: "cmake", brew: ["cmake"], isThere: () => which("cmake") },
  { apt: "make", brew: ["make"], isThere: () => which("make", "gmake") },
  { apt: "nlohmann-json3-dev", brew: ["nlohmann-json"], isThere: () => hasHeader("nlohmann/json.hpp") },
];

/** @type {Tool} */
export const CHROMIUM = { apt: "chromium", brew: ["--cask", "google-chrome"], isThere: findChromium };
/** @type {Tool} */
export const CLANG_FORMAT = { apt: "clang-format", brew: ["clang-format"], isThere: () => which("clang-format") };

/** @type {Tool[]} */
export const TEST_TOOLS = [
  ...BUILD_TOOLS,
  { apt: "g++", brew: ["gcc"], isThere: () => which("c++") },
  { apt: "catch2", brew: ["catch2"], isThere: () => hasHeader("catch2/catch.hpp", "catch2/catch_all.hpp") },
  { apt: "clang-tidy", brew: ["llvm"], isThere: () => which("clang-tidy") },
  CLANG_FORMAT,
  CHROMIUM,
  { apt: "firefox-esr", brew: ["--cask", "firefox"], isThere: findFirefox },
];

/** @type {Tool[]} */
export const FUZZ_TOOLS = [
  ...BUILD_TOOLS,
  { apt: "clang", brew: ["llvm"], isThere: () => which("clang++") },
  {
    apt: "libclang-rt-dev",
    brew: ["llvm"],
    isThere: () => which("clang++") && existsSync(outputOf("clang++", ["-print-runtime-dir"])),
  },
];

/**
 * @param {string[]} packages
 * @returns {Promise<void>}
 */
async function installWithApt(packages) {
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !which("sudo")) throw new ScriptError(`As root, run: apt-get install ${packages.join(" ")}`);
  const [program, ...prefix] = [...(isRoot ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"];
  // One unreachable source fails the update, though the others may well serve the packages.
  await run(program, [...prefix, "update"]).catch(() => console.log("Some package lists could not be updated."));
  await run(program, [...prefix, "install", "-y", "--no-install-recommends", ...packages]);
}

/**
 * @param {Tool[]} tools
 * @returns {Promise<void>}
 */
async function installTools(tools) {
  // Homebrew keeps LLVM's programs off the PATH.
  if (which("brew")) process.env.PATH += delimiter + join(outputOf("brew", ["--prefix"]), "opt/llvm/bin");
  /** @type {() => Tool[]} */
  const findMissing = () => tools.filter((tool) => !tool.isThere());
  const missing = findMissing();
  if (missing.length === 0) return;
  console.log(`Missing: ${missing.map((tool) => tool.apt).join(", ")}.`);
  if (which("apt-get")) await installWithApt(missing.map((tool) => tool.apt));
  else if (which("brew")) for (const { brew = [] } of missing) await run("brew", ["install", ...brew]);
  const names = findMissing().map((tool) => tool.apt);
  if (names.length > 0)
    throw new ScriptError(`Install these (the names are Debian's), then try again: ${names.join(" ")}`);
}

/** @returns {Promise<void>} */
async function installNodePackages() {
  const installed = join(root, "node_modules", ".package-lock.json");
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  console.log("Installing the npm packages.");
  await run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
}

/**
 * @param {Tool[]} tools
 * @returns {Promise<void>}
 */
export async function setUp(tools) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new ScriptError(`Duetime needs Node 20.19 or later; this is ${process.versions.node}.`);
  }
  await installTools(tools);
  await installNodePackages();
}
