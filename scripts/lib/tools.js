// The tools that the scripts use: how to recognise each, and where to get it.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findChromium, findFirefox } from "./browsers.js";
import { which } from "./programs.js";
import { outputOf, run } from "./shell.js";

/**
 * @typedef {object} Tool
 * @property {string[]} apt Its package, by each name that it has in some release of Debian or Ubuntu.
 * @property {string[]} [brew] The arguments of `brew install`.
 * @property {() => unknown} isThere
 * @property {boolean} isNeeded Whether the set-up fails if the system neither has nor offers it.
 * @property {() => Promise<void>} [installOtherwise] Runs in that case, once the npm packages are there.
 */

const SYSTEM_PREFIXES = ["/usr", "/usr/local", "/opt/homebrew", "/home/linuxbrew/.linuxbrew"];

/**
 * @param {...string} headers
 * @returns {boolean}
 */
function hasHeader(...headers) {
  const prefixes = [...(process.env.CMAKE_PREFIX_PATH?.split(delimiter) ?? []), ...SYSTEM_PREFIXES];
  return prefixes.some((prefix) => headers.some((header) => existsSync(join(prefix, "include", header))));
}

/** @type {(apt: string, brew: string, isThere: () => unknown) => Tool} */
const needed = (apt, brew, isThere) => ({ apt: [apt], brew: [brew], isThere, isNeeded: true });

/** @returns {Promise<void>} */
async function installPlaywrightsChromium() {
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return;
  console.log("Installing Playwright's build of Chromium. To use another, set CHROMIUM to its path.");
  await run("playwright", ["install", "--with-deps", "--no-shell", "chromium"]);
}

const CMAKE_TOOLS = [
  needed("cmake", "cmake", () => which("cmake")),
  needed("make", "make", () =>
    which(...(process.platform === "win32" ? ["mingw32-make", "ninja"] : ["make", "gmake"])),
  ),
  needed("nlohmann-json3-dev", "nlohmann-json", () => hasHeader("nlohmann/json.hpp")),
];
const EMSCRIPTEN = needed("emscripten", "emscripten", () => which("emcmake"));

export const BUILD_TOOLS = [EMSCRIPTEN, ...CMAKE_TOOLS];

export const ENGINE_TEST_TOOLS = [
  ...CMAKE_TOOLS,
  needed("g++", "gcc", () => which("c++")),
  needed("catch2", "catch2", () => hasHeader("catch2/catch.hpp", "catch2/catch_all.hpp")),
];

export const CLANG_FORMAT = needed("clang-format", "clang-format", () => which("clang-format"));

export const TIDY_TOOLS = [EMSCRIPTEN, ...ENGINE_TEST_TOOLS, needed("clang-tidy", "llvm", () => which("clang-tidy"))];

export const FUZZ_TOOLS = [
  ...CMAKE_TOOLS,
  needed("clang", "llvm", () => which("clang++")),
  needed("libclang-rt-dev", "llvm", () => which("clang++") && existsSync(outputOf("clang++", ["-print-runtime-dir"]))),
];

/** @type {Tool} */
export const CHROMIUM = {
  apt: ["chromium"],
  brew: ["--cask", "google-chrome"],
  isThere: findChromium,
  // Ubuntu has it only as a snap.
  isNeeded: false,
  installOtherwise: installPlaywrightsChromium,
};

/** @type {Tool[]} */
export const BROWSER_TOOLS = [
  CHROMIUM,
  { apt: ["firefox-esr"], brew: ["--cask", "firefox"], isThere: findFirefox, isNeeded: false },
  { apt: ["webkit2gtk-driver", "webkitgtk-webdriver"], isThere: () => which("WebKitWebDriver"), isNeeded: false },
  { apt: ["xvfb"], isThere: () => which("Xvfb"), isNeeded: false },
];
