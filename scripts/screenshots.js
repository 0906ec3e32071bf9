// Makes the README's picture from the built page. Run `npm run build` first.
import { chromium } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { chromiumLaunchOptions } from "../tests/browser/support/chromium.js";

const PAGE = new URL("../dist/duetime.html", import.meta.url).href;
const PICTURE = fileURLToPath(new URL("../docs/images/screenshot.png", import.meta.url));

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} algorithm
 * @returns {Promise<void>}
 */
async function solveWith(page, algorithm) {
  await page.getByLabel("Algorithm", { exact: true }).selectOption(algorithm);
  await page.locator("[aria-busy=false]").waitFor();
}

const browser = await chromium.launch(chromiumLaunchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 }, deviceScaleFactor: 1.5 });
  await page.goto(PAGE);
  await page.getByRole("group", { name: "Runs" }).getByRole("button").waitFor();
  // SRT and a rule for the strip of runs, and then the default again.
  const names = await page
    .locator("#algorithm option")
    .evaluateAll((options) => options.map((option) => option.getAttribute("value") ?? ""));
  for (const algorithm of ["srt", names[names.length - 1], names[0]]) await solveWith(page, algorithm);
  await page.screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
}
