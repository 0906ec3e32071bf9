import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "./support/app.ts";
import { FirefoxApp, launchFirefox } from "./support/firefox.ts";
import { benchmarkText, TWO_ORDERS } from "./support/instances.ts";

const SINGLE_FILE = new URL("../../dist/duetime.html", import.meta.url).href;
const WORKBOOK = fileURLToPath(new URL("../fixtures/v1/schedule.xlsx", import.meta.url));

test("in Firefox: open, solve, stop, share and export, on the site and from disk", async ({ address }, testInfo) => {
  test.slow();
  const downloads = testInfo.outputPath("downloads");
  await mkdir(downloads);
  async function file(name, text) {
    await writeFile(testInfo.outputPath(name), text);
    return testInfo.outputPath(name);
  }
  async function downloaded(extension) {
    const name = (await readdir(downloads)).find((name) => name.endsWith(extension));
    return name ? readFile(join(downloads, name), "utf8") : "";
  }

  const faults = [];
  const firefox = await launchFirefox(downloads);
  try {
    const app = await FirefoxApp.visit(firefox, address, faults);
    await expect.poll(() => app.announcement()).toMatch(/^Furniture workshop\..*Proved optimal/);
    await app.choose("Time limit", "300");
    await app.pick(await file("hard.txt", benchmarkText(20, 20)));
    await expect.poll(() => app.text("[data-testid=curve]")).toContain("Down from");
    await expect.poll(() => app.text("[aria-label=Instance] h2")).toBe("hard");
    await app.click("Stop");
    await expect.poll(() => app.text("[data-testid=outcome]")).toContain("Stopped after");
    const value = await app.text("[data-testid=value]");

    await app.click("Export");
    await app.click("SVG");
    await expect.poll(() => downloaded(".svg")).toContain(`Makespan ${value}`);
    await app.page.bringToFront();
    await app.page.keyboard.press("Escape");

    await app.click("Share");
    const field = await app.page.waitForSelector("dialog[open] input[readonly]");
    const other = await FirefoxApp.visit(firefox, await field.evaluate((input) => input.value), faults);
    await expect.poll(() => other.announcement()).toContain(`hard. Makespan ${value}.`);
    expect(await other.text("[data-testid=outcome]")).toBe("The schedule as it was saved");

    const fromDisk = await FirefoxApp.visit(firefox, SINGLE_FILE, faults);
    await expect.poll(() => fromDisk.announcement()).toMatch(/^Furniture workshop\./);
    await fromDisk.pick(await file("orders.json", TWO_ORDERS));
    await expect.poll(() => fromDisk.announcement()).toContain("Two orders. Total tardiness 2.");
    await fromDisk.pick(WORKBOOK);
    await expect.poll(() => fromDisk.announcement()).toMatch(/^workshop\. Total/);
  } finally {
    await firefox.close();
  }
  expect(faults).toEqual([]);
});
