import { expect, test } from "./support/app.ts";

const minimise = (app) => app.page.getByLabel("Minimise");

test("a new objective is solved, named, and shared with its schedule", async ({ app, elsewhere }) => {
  await expect(app.page.getByText("does not look at the objective")).toBeHidden();
  await app.paste("title: Early\nA: Saw 5; due 50\nB: Saw 2; due 20");
  await app.solved("Early");
  await minimise(app).selectOption({ label: "Max. lateness" });
  await expect(app.value).toHaveText("-18");
  await expect(app.page.getByTestId("announcement")).toHaveText(
    "Early. Maximum lateness -18. No job late. Proved optimal.",
  );

  const link = await app.sharedLink();
  expect(link).toContain("#dt2.");
  const other = await elsewhere(link);
  expect(await other.solved("Early")).toBe(-18);
  await expect(minimise(other)).toHaveValue("max-lateness");

  await app.choose("srt");
  await expect(minimise(app)).toHaveAccessibleDescription(/does not look at the objective/);
  await app.paste("title: Undated\nA: Saw 5");
  await app.solved("Undated");
  await expect(minimise(app).locator("option")).toHaveText(["Makespan", "Completions"]);
});

test("the comparison has all five figures, and marks the least of each", async ({ appAt }) => {
  const app = await appAt("example=furniture-workshop&algorithm=edd&objective=late-jobs&compare=all");
  const table = app.page.getByRole("table", { name: "All runs" });
  await expect(app.page.getByText("Less is better")).toBeVisible();
  await expect(app.outcome).toHaveText(/Solved/);
  await expect(table.getByRole("rowheader")).toHaveCount(await app.algorithm.locator("option").count());
  await expect(table.getByRole("columnheader")).toContainText([
    /Objective\s*Late jobs/,
    "Total tardiness",
    "Makespan",
    "Maximum lateness",
    "Total completion time",
  ]);
  for (let column = 2; column <= 6; column++) {
    const cells = await table.locator(`td:nth-child(${column})`).allTextContents();
    const values = cells.map(parseFloat);
    expect(cells.map((cell) => cell.includes("the best"))).toEqual(
      values.map((value) => value === Math.min(...values)),
    );
  }
});

test("a railway's late trains are counted, not timed, in what if and in a challenge", async ({ appAt }) => {
  const app = await appAt("example=one-meet&algorithm=optimize&objective=late-jobs&view=line");
  const before = await app.solved();
  await app.delay("Uphill", 60);
  await expect(app.page.getByText(`${before} before the changes`)).toBeVisible();
  const after = await app.solved();
  await app.button("Share").click();
  await app.showView("Challenge");
  await expect(app.page.getByRole("spinbutton", { name: /^Late trains to match$/ })).toHaveValue(String(after));
});
