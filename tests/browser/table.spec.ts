import { expect, test } from "./support/app.ts";

test("the table adds up to the total and sorts by any column", async ({ app }) => {
  await app.showView("Table");
  const lateness = async () => (await app.page.locator("tbody td:nth-child(4)").allInnerTexts()).map(Number);
  const unsorted = await lateness();
  expect(unsorted.reduce((sum, late) => sum + late)).toBe(await app.shownValue());

  await app.button("Late by").click();
  await expect(app.page.getByRole("columnheader", { name: "Late by" })).toHaveAttribute("aria-sort", "descending");
  expect(await lateness()).toEqual(unsorted.toSorted((a, b) => b - a));
  await app.button("Job").click();
  await expect(app.page.getByRole("rowheader")).toHaveText(["Bench", "Chair", "Chest", "Desk", "Shelf", "Stool"]);
});

test("ten thousand jobs come a page at a time, and sort as a whole", async ({ appAt }) => {
  const jobs = Array.from({ length: 10_000 }, (_, job) => ({
    name: `Order ${job + 1}`,
    operations: [{ machine: `M${job % 1000}`, duration: 1 }],
  }));
  const app = await appAt("example=furniture-workshop&algorithm=srt&view=table");
  await app.solved();
  await app.pick("many.json", JSON.stringify({ name: "Many", jobs }));
  await app.solved("Many");
  const names = app.page.getByRole("rowheader");
  await expect(names).toHaveCount(100);
  await app.button("Next").click();
  await expect(names.first()).toHaveText("Order 101");
  await app.button("Job").click();
  await app.button("Job").click();
  await expect(names.first()).toHaveText("Order 10000");
});
