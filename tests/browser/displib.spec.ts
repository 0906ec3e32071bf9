import { HEAD_ON, MEET, POOR_SOLUTION } from "../support/displib.ts";
import { verifyDisplib } from "../support/verify/displib.js";
import { expect, test } from "./support/app.ts";

test("a DISPLIB problem shows its solution, is solved, and gives way to what was open", async ({ app, page }) => {
  await app.choose("fifo");
  const before = await app.title.textContent();
  const files = Object.entries({ meet: MEET, poor: POOR_SOLUTION }).map(([name, content]) => ({
    name: `${name}.json`,
    mimeType: "",
    buffer: Buffer.from(JSON.stringify(content)),
  }));
  await page.locator("input[type=file]").setInputFiles(files);
  expect(await app.solved("meet")).toBe(18);
  await expect(app.button(/^(Share|Export|Learn)$/)).toHaveCount(0);
  await expect.poll(() => app.words()).toEqual(expect.arrayContaining(["T0", "+6", "loop"]));
  await app.chart.focus();
  await page.keyboard.press("End");
  await page.keyboard.press("Home");
  for (let step = 0; step < 2; step++) await page.keyboard.press("ArrowRight");
  await expect(app.details).toContainText("Waits from 12 to 18");
  await app.showView("By resource");
  await expect.poll(() => app.words()).toEqual(expect.arrayContaining(["west", "main", "loop", "east"]));

  await app.button("Keep going").click();
  await expect(page.getByText("Proved optimal")).toBeVisible();
  const solution = await app.downloaded(() => app.button("Download the solution").click());
  expect(verifyDisplib(MEET, JSON.parse(solution))).toBe(3);

  await app.drop("head-on.json", JSON.stringify(HEAD_ON));
  await expect(app.alert).toContainText("has no plan");
  await expect(app.algorithm).toHaveCount(0);
  await app.button("Close the problem").click();
  await app.solved(before.trim());
});
