// What every user does, in the browsers after Chromium.

import { mkdir, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "./support/app.ts";
import { launchFirefox } from "./support/firefox.ts";
import { benchmarkText, TWO_ORDERS } from "./support/instances.ts";
import { AppInTab } from "./support/tab.ts";
import { launchWebKit } from "./support/webkit.ts";

const SINGLE_FILE = new URL("../../dist/duetime.html", import.meta.url).href;
const WORKBOOK = fileURLToPath(new URL("../fixtures/v1/schedule.xlsx", import.meta.url));
const LAUNCHERS = { Firefox: launchFirefox, WebKit: launchWebKit };

const test = base.extend({
  /** Opens an address in a new tab of the project's browser. Any fault fails the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  visit: async ({}, use, testInfo) => {
    const folder = testInfo.outputPath("browser");
    await mkdir(folder);
    const browser = await LAUNCHERS[testInfo.project.name](folder);
    await use(async (address) => new AppInTab(await browser.open(address)));
    await browser.close();
    expect(browser.faults).toEqual([]);
  },
});

async function file(name: string, text: string): Promise<string> {
  const path = test.info().outputPath(name);
  await writeFile(path, text);
  return path;
}

test("open, solve, stop, share and export, on the site and from disk", async ({ address, visit }) => {
  test.slow();
  const app = await visit(address);
  await expect.poll(() => app.announcement()).toMatch(/^Furniture workshop\. Total tardiness \d/);
  await app.choose("Time limit", "300");
  await app.pick(await file("hard.txt", benchmarkText(20, 20)));
  await expect.poll(() => app.text("[aria-label=Instance] h2")).toBe("hard");
  await expect.poll(() => app.text("[data-testid=curve]")).toContain("Down from");
  await app.click("Stop");
  await expect.poll(() => app.text("[data-testid=outcome]")).toContain("Stopped after");
  const value = await app.text("[data-testid=value]");

  await app.click("Export");
  await app.click("SVG");
  await expect.poll(() => app.tab.downloaded(".svg")).toContain(`Makespan ${value}`);
  await app.tab.pressEscape();

  await app.click("Share");
  await expect.poll(() => app.link()).toContain(address);
  const other = await visit(await app.link());
  await expect.poll(() => other.announcement()).toContain(`hard. Makespan ${value}.`);
  expect(await other.text("[data-testid=outcome]")).toBe("The schedule as it was saved");

  const fromDisk = await visit(SINGLE_FILE);
  await expect.poll(() => fromDisk.announcement()).toMatch(/^Furniture workshop\./);
  await fromDisk.pick(await file("orders.json", TWO_ORDERS));
  await expect.poll(() => fromDisk.announcement()).toMatch(/^Two orders\. Total tardiness 2\..*Proved optimal/);
  await fromDisk.pick(WORKBOOK);
  await expect.poll(() => fromDisk.announcement()).toMatch(/^workshop\. Total/);
});
