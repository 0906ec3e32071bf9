import { expect, test } from "./support/app.ts";
import { inspect } from "./support/inspect.ts";

test("a plan that cannot run says so and is made to fit, and a switch shows what the tracks cost", async ({
  appAt,
  page,
}) => {
  const app = await appAt("example=deadlock");
  const best = await app.solved();
  const warning = page.getByTestId("overload");

  await app.choose("fifo");
  await expect(warning).toContainText("This plan cannot run: Ford has 1 track for 2 trains at 08:21");
  await expect(app.button(/^After/)).toHaveText("After cannot run");
  await expect(page.getByText("Proved optimal")).toBeHidden();
  await inspect(app, "a plan that cannot run");
  await app.button("Make it fit").click();
  await expect(warning).toBeHidden();
  expect(await app.solved()).toBe(best);

  const model = page.getByRole("checkbox", { name: "Paper’s model" });
  await model.check();
  await expect(page.getByText(/^Missing tracks cost another \d+\smin/)).toBeVisible();
  await expect(page).toHaveURL(await app.sharedLink());
  await page.reload();
  await expect(warning).toBeVisible();
  await model.uncheck();
  await expect(app.value).toHaveAttribute("data-value", String(best));
});
