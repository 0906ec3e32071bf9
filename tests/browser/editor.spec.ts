import { expect, test } from "./support/app.ts";

const cell = ({ page }, name) => page.getByRole("textbox", { name, exact: true });

test("an exercise is entered by keyboard alone, and a half-typed cell survives a reload", async ({ app, page }) => {
  await app.choose("edd");
  await app.button("Open").press("Enter");
  await app.button("New shop").press("Enter");
  await expect(cell(app, "Machine, row 1")).toBeFocused();
  const rows = ["A 3 9", "B 2", "C 2", "A 2 8", "C 1", "B 4", "B 4 7", "C 3", "A 1"];
  for (const row of rows) {
    for (const [at, text] of row.split(" ").entries()) {
      if (at > 0) await page.keyboard.press("Tab");
      await page.keyboard.type(text);
    }
    await page.keyboard.press("Enter");
  }
  await expect(page.getByText(/of 3 jobs late/).first()).toBeVisible();
  await expect.poll(() => app.words()).toEqual(expect.arrayContaining(["A", "B", "C", "J3"]));

  await cell(app, "Duration, row 2").fill("2x");
  await expect(cell(app, "Duration, row 2")).toHaveAttribute("aria-invalid", "true");
  const value = await app.shownValue();
  await page.reload();
  await expect(cell(app, "Duration, row 2")).toHaveValue("2x");
  await expect(cell(app, "Duration, row 2")).toHaveAttribute("aria-invalid", "true");
  expect(await app.shownValue()).toBe(value);

  await cell(app, "Duration, row 2").fill("20");
  await expect.poll(() => app.shownValue()).toBeGreaterThan(value);
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(cell(app, "Duration, row 2")).toHaveValue("2x");
  await app.button("Redo").click();
  await app.button("Done").click();
  await expect(page.getByText("3 jobs, 3 machines, 9 operations")).toBeVisible();
  await expect(app.button("Edit")).toBeFocused();

  await app.button("Open").click();
  await expect(app.button(/^New shop 3.jobs/).first()).toBeVisible();
  await app.button("Forget all").click();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("cells without headings open after each doubt is settled", async ({ app, page }) => {
  await app.paste("Chair\tSaw\t4\t03/04/2026\nTable\tSaw\t2\t05/04/2026");
  for (const [at, role] of ["job", "machine", "duration", "due"].entries()) {
    await page.getByLabel(`Column ${at + 1}`).selectOption(role);
  }
  await app.button("Open the table").click();
  await expect(page.getByRole("cell", { name: "05/04/2026" })).toBeVisible();
  await app.button(/^Day first/).click();
  await app.button("Hours").click();
  await app.button("Start then").click();
  await app.button("No, before the day starts").click();
  expect(await app.solved("Pasted instance")).toBe(4);

  await app.button("Assign columns…").click();
  await page.getByLabel("Column 4").selectOption("");
  await app.button("Open the table").click();
  await expect(page.getByRole("region", { name: "Schedule" }).getByText("Makespan")).toBeVisible();
  await page.getByRole("slider", { name: "Tightness" }).fill("1");
  await expect(app.value).toHaveAttribute("data-value", "2");
});

test("a shop gets dates, hours and a setup by keyboard on a phone, and an error leads to its cell", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.paste("Chair: Saw 10, Paint 2; due 20\nTable: Saw 3, Paint 1; due 30");
  await app.solved("Pasted instance");
  await app.button("Edit").press("Enter");
  const tabs = page.getByRole("tablist", { name: "Form" }).getByRole("tab");
  await expect(tabs).toHaveText(["Jobs", "Machines", "Text"]);
  await tabs.nth(1).press("Enter");
  await app.button("Add a calendar").press("Enter");
  await expect(cell(app, "Start")).toBeFocused();
  await page.keyboard.type("2026-03-02");
  await app.button("Weekdays").press("Enter");
  await tabs.nth(1).press("Enter");
  await app.button("Add setups").press("Enter");
  await expect(cell(app, "Machine, row 1")).toBeFocused();
  for (const text of ["Paint", "Chair", "Table", "x"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await tabs.first().press("Enter");
  await app.button("Show").press("Enter");
  await expect(cell(app, "Time, row 1")).toBeFocused();
  await page.keyboard.type("30 min");
  await tabs.last().press("Enter");
  await expect(cell(app, "The instance as text")).toHaveValue(/hours: Mon-Fri 08:00-16:00[^]*setup Chair to Table 0.5/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
