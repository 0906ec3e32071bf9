// Finds the browsers that the tests drive.

import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { programsNamed, which } from "./programs.js";
import { ScriptError } from "./shell.js";

const LONGEST_LAUNCHER_BYTES = 20_000;

/**
 * Ubuntu's `firefox` and `chromium-browser` are scripts that start a snap, or only ask for one. A snap has a /tmp of its
 * own, so it would find neither the profile nor the files that a test gives it.
 * @param {string} path
 * @returns {boolean}
 */
function isSnap(path) {
  if (basename(realpathSync(path)) === "snap") return true;
  return statSync(path).size < LONGEST_LAUNCHER_BYTES && readFileSync(path, "latin1").includes("/snap/bin/");
}

/**
 * @param {{ commands: string[], mac: string[], windows: string[] }} names
 * @returns {string | undefined}
 */
function findBrowser({ commands, mac, windows }) {
  const windowsFolders = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].flatMap(
    (name) => process.env[name] ?? [],
  );
  return [
    ...programsNamed(commands).filter((path) => !isSnap(path)),
    ...(process.platform === "darwin" ? mac.map((path) => join("/Applications", path)) : []),
    ...windows.flatMap((path) => windowsFolders.map((folder) => join(folder, path))),
  ].find(existsSync);
}

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.CHROMIUM ||
    findBrowser({
      commands: ["chromium", "google-chrome", "chromium-browser"],
      mac: ["Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"],
      windows: ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
    })
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return (
    process.env.FIREFOX ||
    findBrowser({
      commands: ["firefox-esr", "firefox"],
      mac: ["Firefox.app/Contents/MacOS/firefox"],
      windows: ["Mozilla Firefox/firefox.exe"],
    })
  );
}

/** The browsers after Chromium, by the names of their projects in playwright.config.ts. */
const OTHER_BROWSERS = [
  {
    name: "Firefox",
    isThere: findFirefox,
    advice: "install one that is not a snap, or set FIREFOX to its path",
  },
  {
    name: "WebKit",
    isThere: () => which("WebKitWebDriver") && which("Xvfb"),
    advice: "it needs Linux, with WebKitWebDriver and Xvfb on the PATH",
  },
];

/**
 * A browser that is missing costs only its own tests, except in CI, which must not pass without them.
 * @returns {{ found: string[], leftOut: string[] }} The names of those that are there, and a line about each other one.
 */
export function chooseOtherBrowsers() {
  const missing = OTHER_BROWSERS.filter((browser) => !browser.isThere());
  const leftOut = missing.map(({ name, advice }) => `${name} was not found, so its tests are left out: ${advice}.`);
  const isCi = !["", "0", "false"].includes(process.env.CI ?? "");
  if (isCi && missing.length > 0) {
    throw new ScriptError(missing.map(({ name, advice }) => `CI must test in ${name} too: ${advice}.`).join("\n"));
  }
  return { found: OTHER_BROWSERS.filter((browser) => !missing.includes(browser)).map(({ name }) => name), leftOut };
}
