import { expect, test } from "./support/app.ts";
import { TWO_ORDERS } from "./support/instances.ts";

test.beforeEach(async ({ app }) => {
  await app.pick("orders.json", TWO_ORDERS);
  await app.solved("Two orders");
});

test("both charts name their rows and bars, and number the lateness", async ({ app }) => {
  expect(await app.words()).toEqual(expect.arrayContaining(["Release", "Due", "Saw", "Drill", "Chair", "+2"]));
  await app.showView("By job");
  expect(await app.words()).toEqual(expect.arrayContaining(["Late by", "Chair", "Table", "Saw", "+2"]));
  const { x, y } = await app.place("Table", 17);
  await app.page.mouse.move(x, y);
  await expect(app.details).toContainText("Table on Saw");
});

test("the wheel zooms at the pointer, a drag pans, and Fit shows all again", async ({ app }) => {
  const { mouse } = app.page;
  const whole = await app.axis();
  const { x, y } = await app.place("Saw", 12);
  await mouse.move(x, y);
  await mouse.wheel(0, -500);
  await expect.poll(async () => (await app.axis()).scale / whole.scale).toBeCloseTo(2, 1);
  const zoomed = await app.axis();
  expect(zoomed.timeAt(x)).toBeCloseTo(12, 1);
  expect(await app.words()).toEqual(expect.arrayContaining(["Time", "Saw", "Drill"]));

  await mouse.down();
  await mouse.move(x - 200, y, { steps: 4 });
  await mouse.up();
  expect((await app.axis()).timeAt(x - 200)).toBeCloseTo(12, 1);
  await expect(app.page.getByRole("button", { name: /^(Chair|Table)/, pressed: true })).toHaveCount(0);

  await mouse.wheel(-200, 0);
  await expect.poll(async () => (await app.axis()).timeAt(x)).toBeCloseTo(12, 1);

  await app.showView("Table");
  await app.showView("By machine");
  expect((await app.axis()).scale).toBeCloseTo(zoomed.scale, 0);
  await app.button("Fit").click();
  expect((await app.axis()).scale).toBe(whole.scale);
});

test("hover shows details, and a click follows the job until a click beside the bars", async ({ app }) => {
  const bar = await app.place("Drill", 5);
  const gap = await app.place("Drill", 8.5);
  await app.page.mouse.move(bar.x, bar.y);
  await expect(app.details).toContainText(/Chair on Drill.*3 to 7.*due at 5: 2 late/);

  await app.page.mouse.click(bar.x, bar.y);
  await expect(app.button(/^Chair/)).toHaveAttribute("aria-pressed", "true");
  expect(await app.words()).not.toContain("Table");

  await app.page.mouse.click(gap.x, gap.y);
  await expect(app.details).toBeHidden();
  expect(await app.words()).toContain("Table");
});

test("the keyboard walks, follows and zooms, and each step is spoken", async ({ app }) => {
  const { keyboard } = app.page;
  const spoken = app.page.getByTestId("spoken-details");
  const whole = await app.axis();
  await app.button("Fit").focus();
  await keyboard.press("Tab");
  await expect(app.details).toContainText("Chair on Saw");
  await keyboard.press("ArrowRight");
  await expect(spoken).toContainText("Table on Saw. Step 2 of 2: 15 to 20");
  await keyboard.press("ArrowDown");
  await expect(spoken).toContainText("Table on Drill");
  await keyboard.press("Enter");
  await expect(app.button("Table")).toHaveAttribute("aria-pressed", "true");

  await keyboard.press("+");
  await keyboard.press("+");
  expect((await app.axis()).scale / whole.scale).toBeCloseTo(4, 1);
  await keyboard.press("Home");
  await expect(app.details).toContainText("Chair on Drill");
  await keyboard.press("0");
  expect((await app.axis()).scale).toBe(whole.scale);
  await keyboard.press("Escape");
  await expect(app.button("Table")).toHaveAttribute("aria-pressed", "false");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap shows details, a pinch zooms between the fingers, and nothing is wider than the screen", async ({
    app,
  }) => {
    const bar = await app.place("Saw", 1.5);
    await app.page.touchscreen.tap(bar.x, bar.y);
    await expect(app.details).toContainText("Chair on Saw");
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    const whole = await app.axis();
    const { x, y } = await app.place("Drill", 10);
    const device = await app.page.context().newCDPSession(app.page);
    const touch = (type, ...xs) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x, id) => ({ x, y, id })) });
    await touch("touchStart", x - 30);
    await touch("touchStart", x - 30, x + 30);
    for (const reach of [50, 70, 90]) await touch("touchMove", x - reach, x + reach);
    await touch("touchEnd");
    await expect.poll(async () => (await app.axis()).scale / whole.scale).toBeCloseTo(3, 1);
    expect((await app.axis()).timeAt(x)).toBeCloseTo(10, 0);

    await touch("touchStart", x);
    for (const shift of [30, 60, 90]) await touch("touchMove", x + shift);
    await touch("touchEnd");
    await expect.poll(async () => (await app.axis()).timeAt(x + 90)).toBeCloseTo(10, 0);
  });
});
