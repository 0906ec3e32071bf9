// The set-up on made-up systems, whose PATH holds nothing but a few scripts.

import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { chooseOtherBrowsers, findChromium, findFirefox } from "../../scripts/lib/browsers.js";
import { installTools } from "../../scripts/lib/setup.js";
import { BROWSER_TOOLS, CLANG_FORMAT } from "../../scripts/lib/tools.js";
import { pretendPlatform } from "../support/platform.ts";
import { scratchFolder, shellScript } from "./scratch.ts";

const PROGRAM_OF = { "webkit2gtk-driver": "WebKitWebDriver", "webkitgtk-webdriver": "WebKitWebDriver", xvfb: "Xvfb" };
const DEBIAN = ["clang-format", "chromium", "firefox-esr", "webkit2gtk-driver", "xvfb"];
const UBUNTU = ["clang-format", "webkitgtk-webdriver", "xvfb"];
const snapStub = (name: string) => shellScript(`exec /snap/bin/${name} "$@"`);
const SNAP_STUBS = { firefox: snapStub("firefox"), "chromium-browser": snapStub("chromium") };

/** Its apt starts without lists, installs the packages that are `offered`, and none at all if one is `broken`. */
function system(offered: string[], { programs = {}, broken = "" } = {}) {
  const packages = offered.map((name) => [`packages/${name}/${PROGRAM_OF[name] ?? name}`, ""]);
  const folder = scratchFolder({
    ...programs,
    ...Object.fromEntries(packages),
    sudo: shellScript('exec "$@"'),
    env: shellScript('shift; exec "$@"'),
    "apt-cache": shellScript('cd "${0%/*}"; [ -e lists ] && [ -d "packages/$2" ] && echo "Package: $2"'),
    "apt-get": shellScript(`cd "\${0%/*}"
      if [ "$1" = indextargets ]; then [ -e lists ] && echo lists; exit; fi
      echo "$2" >> calls
      if [ "$2" = update ]; then : > lists; exit; fi
      shift 4
      for name; do [ -d "packages/$name" ] && [ "$name" != "${broken}" ] || exit 100; done
      for name; do /bin/cp "packages/$name"/* .; done`),
  });
  vi.stubEnv("PATH", folder);
  const calls = join(folder, "calls");
  return { folder, aptCalls: () => (existsSync(calls) ? readFileSync(calls, "utf8").trim().split("\n") : []) };
}

beforeEach(() => {
  pretendPlatform("linux");
  for (const name of ["CI", "CHROMIUM", "FIREFOX"]) vi.stubEnv(name, undefined);
  vi.spyOn(console, "log").mockImplementation(() => {});
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("a bare Debian gets all three browsers, and apt is left alone from then on", async () => {
  const { folder, aptCalls } = system(DEBIAN);
  await installTools(BROWSER_TOOLS);
  expect(findChromium()).toBe(join(folder, "chromium"));
  expect(chooseOtherBrowsers()).toEqual({ found: ["Firefox", "WebKit"], leftOut: [] });
  await installTools(BROWSER_TOOLS);
  expect(aptCalls()).toEqual(["update", "install"]);
});

test("Ubuntu gets what it offers, loses only the tests in Firefox, and is not asked twice", async () => {
  const { aptCalls } = system(UBUNTU, { programs: SNAP_STUBS });
  await installTools([CLANG_FORMAT, ...BROWSER_TOOLS]);
  expect(findChromium()).toBeUndefined();
  expect(chooseOtherBrowsers()).toEqual({
    found: ["WebKit"],
    leftOut: [expect.stringMatching(/^Firefox was not found, so its tests are left out: .*set FIREFOX/)],
  });
  await installTools([CLANG_FORMAT, ...BROWSER_TOOLS]);
  expect(aptCalls()).toEqual(["update", "install"]);
});

test("in CI a missing browser is a failure", async () => {
  system(UBUNTU);
  await installTools(BROWSER_TOOLS);
  vi.stubEnv("CI", "true");
  expect(chooseOtherBrowsers).toThrow(/^CI must test in Firefox too/);
});

test("a browser that fails to install does not take the other tools with it", async () => {
  system(DEBIAN, { broken: "firefox-esr" });
  await installTools([CLANG_FORMAT, ...BROWSER_TOOLS]);
  expect(CLANG_FORMAT.isThere()).toBeTruthy();
  expect(chooseOtherBrowsers().found).toEqual(["WebKit"]);
});

test("a tool that is needed and not offered is named", async () => {
  system([]);
  await expect(installTools([CLANG_FORMAT, ...BROWSER_TOOLS])).rejects.toThrow(/then try again: clang-format$/);
});

test("a link to snap is no browser, but FIREFOX may name anything", () => {
  const { folder } = system([], { programs: { snap: "" } });
  symlinkSync("snap", join(folder, "firefox"));
  expect(findFirefox()).toBeUndefined();
  vi.stubEnv("FIREFOX", "/opt/firefox/firefox");
  expect(findFirefox()).toBe("/opt/firefox/firefox");
});
