// Measures the chart's frames while zooming and panning: node tests/benchmarks/frames.js [JOBS MACHINES]
import { chromium } from "@playwright/test";
import { createDuetime } from "../../dist/lib/index.js";
import { chromiumLaunchOptions } from "../browser/support/chromium.js";
import { isAnimationFrame, tasksDuring } from "./tasks.js";

const [jobs = 100, machines = 1000] = process.argv.slice(2).map(Number);
const CASES = /** @type {const} */ ([
  { kind: "shop", jobs, machines, views: ["By machine", "By job"] },
  { kind: "line", jobs, machines, views: ["By section", "By train", "Time–distance"] },
  { kind: "timetable", jobs: 60, machines: 100, doubleShare: 0.3, views: ["Time–distance"] },
]);

/** @param {import("@playwright/test").Page} page */
async function explore(page) {
  await page.mouse.move(850, 450);
  for (let round = 0; round < 8; round++) {
    for (let notch = 0; notch < 10; notch++) await page.mouse.wheel(0, -50);
    await page.mouse.down();
    await page.mouse.move(round % 2 ? 850 : 800, round % 2 ? 450 : 430, { steps: 20 });
    await page.mouse.up();
  }
}

const engine = createDuetime();
const browser = await chromium.launch(chromiumLaunchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(new URL("../../dist/duetime.html", import.meta.url).href);
  await page.getByLabel("Algorithm", { exact: true }).selectOption("srt");
  const rows = [];
  for (const { views, ...recipe } of CASES) {
    const instance = await engine.generate({ ...recipe, seed: 1 });
    const buffer = Buffer.from(await engine.instanceJson(instance));
    await page.locator("input[type=file]").setInputFiles({ name: "generated.json", mimeType: "", buffer });
    await page.getByRole("heading", { name: instance.name }).waitFor();
    await page.getByText("Solved in").waitFor();
    for (const view of views) {
      await page.getByRole("tab", { name: view }).click();
      await page.waitForTimeout(2000);
      const tasks = await tasksDuring(page, () => explore(page), isAnimationFrame);
      const times = tasks.flatMap(({ isFrame, milliseconds }) => (isFrame ? milliseconds : [])).sort((a, b) => a - b);
      const at = (share) => Number(times[Math.floor((times.length - 1) * share)].toFixed(1));
      rows.push({
        kind: recipe.kind,
        view,
        frames: times.length,
        "median ms": at(0.5),
        "95% ms": at(0.95),
        "worst ms": at(1),
      });
      await page.getByRole("button", { name: "Fit" }).click();
    }
  }
  console.table(rows);
} finally {
  engine.close();
  await browser.close();
}
