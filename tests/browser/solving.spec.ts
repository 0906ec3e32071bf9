import { expect, test } from "./support/app.ts";
import { TWO_ORDERS } from "./support/instances.ts";

/** A search that will not end by itself during a test. */
async function startLongSearch(app) {
  await app.page.getByLabel("Time limit").selectOption("300");
  await app.openExample("Busy factory");
  await expect(app.value).toBeVisible();
}

test("every algorithm has a sentence and a run, and a run can be shown again", async ({ app }) => {
  const best = await app.shownValue();
  const names = await app.algorithm.locator("option").evaluateAll((options) => options.map(({ value }) => value));
  expect(names).toEqual(expect.arrayContaining(["optimize", "exact", "srt", "shifting-bottleneck", "fifo"]));
  for (const name of names) {
    expect(await app.choose(name)).toBeGreaterThanOrEqual(best);
    await expect(app.algorithm).toHaveAccessibleDescription(/\w+\.$/);
  }
  await expect(app.runs).toHaveCount(names.length);

  await app.runs.filter({ hasText: /SRT/ }).click();
  await expect(app.algorithm).toHaveValue("srt");
  expect(await app.shownValue()).toBeGreaterThan(best);
});

test("only a proved optimum is called optimal, and another algorithm's schedule can be improved", async ({ app }) => {
  const proved = app.page.getByText("Proved optimal", { exact: true });
  await expect(proved).toBeVisible();
  const best = await app.shownValue();
  const poor = await app.choose("srt");
  await expect(proved).toBeHidden();

  await app.button("Improve this schedule").click();
  await expect(proved).toBeVisible();
  await expect(app.algorithm).toHaveValue("optimize");
  await expect(app.page.getByTestId("curve")).toHaveText(`Down from ${poor} to ${best}`);
});

test("a search improves live and keeps the zoom; Stop keeps the best, and Keep going goes on from it", async ({
  app,
}) => {
  await startLongSearch(app);
  await app.button("Zoom in").click();
  const { scale } = await app.axis();
  await expect(app.page.getByTestId("curve")).toContainText("Down from");
  const seen = await app.shownValue();

  await app.button("Stop").click();
  await expect(app.outcome).toContainText("Stopped after");
  const stopped = await app.shownValue();
  expect(stopped).toBeLessThanOrEqual(seen);
  expect((await app.axis()).scale / scale).toBeCloseTo(1, 1);

  await expect(app.button("Keep going")).toBeFocused();
  await app.page.keyboard.press("Enter");
  await expect(app.outcome).toContainText("Solving");
  await app.button("Stop").click();
  expect(await app.solved()).toBeLessThanOrEqual(stopped);
  await expect(app.runs).toHaveCount(1);
});

test("opening a file during a search ends it, and nothing of it comes back", async ({ app }) => {
  await startLongSearch(app);
  await app.pick("orders.json", TWO_ORDERS);
  expect(await app.solved("Two orders")).toBe(2);
  await expect(app.runs).toHaveText([/Optimize 2\b/]);

  await test.step("the objective can be changed", async () => {
    await app.page.getByLabel("Minimise").selectOption("makespan");
    await expect(app.value).toHaveAttribute("data-value", "20");
  });
});

test("a module that traps is replaced, with a message", async ({ app }) => {
  const shown = await app.solved();
  // A worker that is still starting escapes being spoilt, hence the repeats.
  await expect(async () => {
    for (const worker of app.page.workers()) {
      // The module calls this to copy an instance in, so the error comes out of the middle of a call.
      await worker.evaluate(() => {
        Float64Array.prototype.set = () => {
          throw new WebAssembly.RuntimeError("unreachable");
        };
      });
    }
    await app.page
      .getByRole("main")
      .getByRole("button", { name: /^Solve/ })
      .click();
    await expect(app.alert).toContainText("Could not solve", { timeout: 2000 });
  }).toPass();
  expect(await app.shownValue()).toBe(shown);

  // Each worker that was spoilt fails once.
  await expect(async () => {
    await app.page
      .getByRole("main")
      .getByRole("button", { name: /^Solve/ })
      .click();
    await app.solved();
    expect(await app.alert.count()).toBe(0);
  }).toPass();
});

test("a module that cannot be fetched is explained", async ({ page, address }) => {
  await page.context().route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(address);
  await expect(page.getByRole("alert")).toContainText(/engine/i);
});
