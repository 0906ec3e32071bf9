import { App, expect, test } from "./support/app.ts";
import { inspect } from "./support/inspect.ts";

const CHOICE = "title: Choice\nmachines: Fast, Saw, Slow\nA: Fast 2 | Slow 5; due 2\nB: Saw 6; due 6";

test("a drag or the keys put a bar on another machine, and Learn says what it cannot show", async ({
  address,
  page,
}) => {
  const app = new App(page);
  await app.visit(`${address}#example=tool-room&algorithm=fifo`);
  await app.solved();
  await app.pick("choice.txt", CHOICE);
  expect(await app.solved("Choice")).toBe(0);
  const [fast, saw, slow] = [await app.place("Fast", 1), await app.place("Saw", 1), await app.place("Slow", 1)];
  await page.mouse.move(fast.x, fast.y);
  await page.mouse.down();
  await page.mouse.move(saw.x, saw.y, { steps: 3 });
  await expect(page.getByTestId("move")).toHaveText("Not on Saw");
  await page.mouse.move(slow.x, slow.y, { steps: 3 });
  await expect(page.getByTestId("move")).toHaveText("On Slow: 3 worse");
  await page.mouse.up();
  await expect(page).toHaveURL(await app.sharedLink());
  await page.reload();
  await expect(app.runs).toHaveText([/Yours 3/]);

  await app.button("Fit").focus();
  for (const key of ["Tab", "ArrowDown", "m", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(app.runs).toHaveText([/Yours 0/]);

  await app
    .button("Learn")

    .click();
  await expect(page.getByRole("region", { name: "Learn" })).toContainText("cannot show a choice of machines");
});

test("a dated plan folds its nights away, keeps that in its link, and gives work lists", async ({ address, page }) => {
  const app = new App(page);
  await app.visit(`${address}#example=machine-shop&algorithm=atcs`);
  await app.solved("Machine shop");
  const hasSaturday = async (): Promise<boolean> => (await app.words()).some((word) => /^Sat? 6$/.test(word));
  expect(await hasSaturday()).toBe(false);
  await inspect(app, "a dated plan");
  await app.button("Fold closed time").click();
  await expect(page).toHaveURL(await app.sharedLink());
  await page.reload();
  await app.solved();
  expect(await hasSaturday()).toBe(true);

  await app.button("Export").click();
  const lists = String(await app.downloaded(() => app.button("HTML: Work lists").click()));
  expect(lists.match(/<h2>/g)).toHaveLength(8);
  expect(lists).toContain("Brightwater Marine");
});
