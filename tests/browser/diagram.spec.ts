import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.ts";

const VALLEY = readFileSync(new URL("../fixtures/samples/valley-line.csv", import.meta.url), "utf8");

test.beforeEach(async ({ app }) => {
  await app.pick("valley.csv", VALLEY);
  await expect(app.value).toHaveAttribute("data-value", "1980");
  await expect.poll(() => app.words()).toContain("+21 min");
});

test("dragging a departure shows the delay, and plans again", async ({ app, page }) => {
  const texts = await app.drawn();
  const place = (label) => texts.find(({ text }) => text === label);
  const minute = (place("07:30").x - place("07:00").x) / 30;
  const [x, y] = [place("07:00").x - 60 * minute, place("Alder").y];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 10.2 * minute, y + 20, { steps: 3 });
  await expect(page.getByTestId("move")).toHaveText("R1 +10 min, ready at 06:10");
  await page.mouse.up();
  await expect(app.value).toHaveAttribute("data-value", "3300");
});

test("the keyboard walks, delays, zooms and moves the clock, and the zoom is shared", async ({ app, page }) => {
  await page.getByRole("slider").focus();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuetext", /^06:34, 3 trains on the line/);
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Shift+Tab");
  await expect(page.getByTestId("spoken-details")).toContainText("R1");
  for (const key of ["+", "m", "Shift+ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(app.value).toHaveAttribute("data-value", "3300");
  await app.button(/^Before 8 conflicts/).click();
  await app.showView("By section");
  await expect(app.button("Fit")).toHaveAttribute("aria-disabled", "false");
});

test("in Learn, the diagram's conflicts are gone at the last step", async ({ page }) => {
  await page.getByText("Learn", { exact: true }).click();
  const diagram = page.locator("[data-pane=line] [data-conflicts]");
  await expect(diagram).toHaveAttribute("data-conflicts", "6");
  await page.getByRole("application").first().press("End");
  await expect(diagram).toHaveAttribute("data-conflicts", "0");
  await expect(page.getByTestId("step-value")).toHaveText("57 min");
});
