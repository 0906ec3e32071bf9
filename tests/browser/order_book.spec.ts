import { readFile } from "node:fs/promises";
import { expect, test } from "./support/app.ts";

const UNTIMED = "job,machine,hours,release,due\nA,Saw,10,2026-03-06,2026-03-07\n";

test("a planner's workbook becomes a dated plan, after one question that is not asked again", async ({ app }) => {
  const { page } = app;
  const main = page.getByRole("main");
  await app.choose("edd");
  await app.pick("order-book.xlsx", await readFile(new URL("../fixtures/samples/order-book.xlsx", import.meta.url)));
  await expect(page.getByRole("dialog")).toContainText("due on Fri 6 Mar");
  await page.keyboard.press("Enter");
  await expect(app.title).toHaveText("order-book");
  await expect(main).toContainText("is the end of that day");
  await expect.poll(async () => (await app.words()).join()).toMatch(/Lathe 2.*Mar|Mar.*Lathe 2/);
  await expect(app.button("Use these hours")).toBeHidden();

  await app.drop("untimed.csv", UNTIMED);
  await expect(main).toContainText("No job late");
  await app.button("Use these hours").click();
  await expect(main).toContainText("1 of 1 job");
  await expect(app.button("Use these hours")).toBeHidden();

  await app.button("Open").click();
  await app.pick("mine.xlsx", await app.downloaded(() => app.button("Download a workbook to fill in").click()));
  await expect(app.title).toHaveText("mine");
});
