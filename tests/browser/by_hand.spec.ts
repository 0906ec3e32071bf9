import { expect, test } from "./support/app.ts";
import { CROSSING } from "./support/instances.ts";

const expectValue = (app, value) => expect(app.value).toHaveAttribute("data-value", String(value));

test.beforeEach(async ({ app }) => {
  await app.pick("crossing.json", CROSSING);
  await app.solved("Crossing");
});

async function pull(app, row, from, to) {
  const [start, end] = [await app.place(row, from), await app.place(row, to)];
  await app.page.mouse.move(start.x, start.y);
  await app.page.mouse.down();
  await app.page.mouse.move(end.x, end.y, { steps: 3 });
}

test("a drag shows its effect before the drop, a circuit is refused, and moves can be undone", async ({ app }) => {
  const { mouse, keyboard } = app.page;
  await pull(app, "Saw", 4.5, 0.5);
  await expect(app.page.getByTestId("move")).toHaveText("4 worse");
  await expectValue(app, 5);
  await expect(app.runs).toHaveCount(1);
  await mouse.up();
  await expect(app.runs).toHaveText([/Optimize 1/, /Yours 5/]);

  await pull(app, "Drill", 9, 0.5);
  await expect(app.page.getByTestId("move")).toHaveText("Circuit");
  await mouse.up();
  await expect(app.alert).toContainText("Table needs Drill before Saw; Saw takes Table before Chair");
  await expectValue(app, 5);

  await keyboard.press("ControlOrMeta+Z");
  await expectValue(app, 1);
  await expect(app.alert).toBeHidden();
  await app.button("Redo").click();
  await expect(app.page).toHaveURL(await app.sharedLink());
  await app.page.reload();
  await expect(app.runs).toHaveText([/Yours 5/]);
});

test("keys lift, move, put back and drop a bar, and each place is spoken", async ({ app }) => {
  const spoken = app.page.getByTestId("spoken-details");
  await app.button("Fit").focus();
  for (const key of ["Tab", "m", "ArrowRight"]) await app.page.keyboard.press(key);
  await expect(spoken).toHaveText("Chair on Saw, place 2 of 2. Total tardiness 5, 4 worse.");
  await app.page.keyboard.press("Escape");
  await expectValue(app, 1);
  for (const key of ["m", "End", "Enter"]) await app.page.keyboard.press(key);
  await expect(app.runs).toHaveText([/Optimize 1/, /Yours 5/]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, colorScheme: "dark" });

  test("a finger moves a bar, and the explanation follows the new schedule", async ({ app }) => {
    const [start, end] = [await app.place("Saw", 4.5), await app.place("Saw", 0.5)];
    const device = await app.page.context().newCDPSession(app.page);
    const touch = (type, ...xs) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x) => ({ x, y: start.y })) });
    await touch("touchStart", start.x);
    for (const x of [start.x - 20, start.x - 60, end.x]) await touch("touchMove", x);
    await expectValue(app, 5);
    await touch("touchEnd");

    await expect(app.button("Undo")).toBeVisible();
    await app.button("Why is Chair late?").click();
    const why = app.page.getByTestId("why");
    await expect(why).toContainText(/Waited for Table on Saw\s*0 to 5, 4 of it before Table arrived/);
    await expect(why.getByRole("cell")).toHaveText(["5", "+5", "10", "5", "5"]);
    await app.button("Undo").click();
    await expect(why.getByRole("cell")).toHaveText(["5", "+1", "6", "5", "1"]);
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
