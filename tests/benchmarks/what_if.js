// Measures the time from a delay to its answers: node tests/benchmarks/what_if.js [TRAINS SECTIONS [ADDRESS]]
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../browser/support/chromium.js";

const [trains = "20", sections = "40", address = new URL("../../dist/duetime.html", import.meta.url).href] =
  process.argv.slice(2);
const DELAYS = 15;

/** Delays the chosen train by ten minutes. Each answer is timed at the end of the first frame that shows it. */
async function timeDelay() {
  const find = (id) => document.querySelector(`[data-testid=${id}]`);
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const input = document.querySelector("#change input");
  const answers = [];
  const start = performance.now();
  await new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!find("changed-trains")) return;
      const value = Number(find("value").dataset.value);
      if (value < (answers.at(-1)?.value ?? Infinity))
        answers.push({ value, ms: painted().then(() => performance.now() - start) });
      if (find("outcome").textContent.includes("Solving")) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    input.value = "10";
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  const [first, improved] = await Promise.all(answers.map(({ ms }) => ms));
  return { first, improved };
}

/** @param {(number | undefined)[]} samples */
function summary(samples) {
  const times = samples.filter((time) => time !== undefined).sort((a, b) => a - b);
  const at = (share) => Math.round(times[Math.floor((times.length - 1) * share)]);
  return { delays: times.length, "median ms": at(0.5), "worst ms": at(1) };
}

const browser = await chromium.launch(chromiumLaunchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(address);
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await page.getByRole("button", { name: "Generate" }).click();
  await page.getByLabel("Kind").selectOption("timetable");
  await page.getByRole("spinbutton", { name: "Trains" }).fill(trains);
  await page.getByRole("spinbutton", { name: "Sections" }).fill(sections);
  await page.getByRole("spinbutton", { name: "Double track" }).fill("0");
  await page.getByRole("button", { name: "Generate and solve" }).click();
  await page.getByRole("heading", { name: `Timetable ${trains} x` }).waitFor();
  await page.getByText(/Solved in|The best found in/).waitFor();
  const rows = [];
  for (let index = 0; index < Math.min(DELAYS, Number(trains)); index++) {
    await page.getByLabel("Train to change").selectOption({ index });
    rows.push(await page.evaluate(timeDelay));
    await page.getByRole("button", { name: "Take all back" }).click();
    await page.getByTestId("changed-trains").waitFor({ state: "detached" });
  }
  console.table({
    "first answer": summary(rows.map(({ first }) => first)),
    "first improvement": summary(rows.map(({ improved }) => improved)),
  });
} finally {
  await browser.close();
}
