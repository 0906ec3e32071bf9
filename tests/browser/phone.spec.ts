import { expect, test } from "./support/app.ts";
import { layoutFaults } from "./support/inspect.ts";
import { benchmarkText } from "./support/instances.ts";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

test("on a touch phone: open, solve, stop, share and export", async ({ app, page, elsewhere }) => {
  await page.getByLabel("Time limit").selectOption("300");
  await app.button("Open").tap();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Choose a file").tap()]);
  await chooser.setFiles({ name: "hard.txt", mimeType: "", buffer: Buffer.from(benchmarkText(20, 20)) });
  await expect(app.title).toHaveText("hard");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByTestId("curve")).toContainText("Down from");
  await app.button("Stop").tap();
  await expect(app.outcome).toContainText("Stopped after");
  const value = await app.shownValue();
  expect(await page.evaluate(layoutFaults)).toEqual([]);

  await app.button("Share").tap();
  const other = await elsewhere(await page.getByRole("textbox", { name: "Link", exact: true }).inputValue());
  expect(await other.solved("hard")).toBe(value);
  await expect(other.outcome).toHaveText("The schedule as it was saved");
  await app.button("Close").tap();

  await app.button("Export").tap();
  const picture = await app.downloaded(() => app.button(/^SVG/).tap());
  expect(String(picture)).toContain(`Makespan ${value.toLocaleString("en")}`);
});
