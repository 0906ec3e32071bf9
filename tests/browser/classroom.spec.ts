import { expect, test } from "./support/app.ts";
import { COURSE_PAGE } from "./support/host.ts";
import { benchmarkText } from "./support/instances.ts";

const field = (app, name) => app.page.getByRole("textbox", { name, exact: true });

test("a challenge hides the solution, and the student's link brings a schedule back", async ({ app, address }) => {
  const best = await app.shownValue();
  await app.button("Share").click();
  await app.showView("Challenge");
  await expect(field(app, "Challenge link")).toHaveValue(`${address}#example=furniture-workshop&match=${best}`);
  await app.page.goto(await field(app, "Challenge link").inputValue());
  await app.page.keyboard.press("Escape");

  await expect(app.page.getByTestId("challenge")).toContainText(`Match ${best}`);
  await expect(app.algorithm).toBeHidden();
  await expect(app.runs).toHaveCount(0);
  expect(await app.shownValue()).toBeGreaterThan(best);
  await app.button("Fit").focus();
  for (const key of ["Tab", "m", "ArrowRight", "Enter"]) await app.page.keyboard.press(key);
  await expect(app.button("Undo")).toBeVisible();
  const reached = await app.shownValue();

  await app.button("Hand in").click();
  const answer = await field(app, "Link").inputValue();
  await app.page.goto("about:blank");
  await app.page.goto(answer);
  await expect(app.value).toHaveAttribute("data-value", String(reached));
  await expect(app.page.getByTestId("challenge")).toContainText(`${reached - best} above it`);
});

test("Run all lists every algorithm, and two runs zoom together", async ({ app }) => {
  const count = await app.algorithm.locator("option").count();
  await app.button("Run all and compare").click();
  const table = app.page.getByRole("table", { name: "All runs" });
  await expect(table.getByRole("rowheader")).toHaveCount(count);
  await expect(table.getByRole("columnheader")).toHaveCount(8);

  await app.showView("Two by machine");
  await app.page.getByLabel("Upper run", { exact: true }).selectOption("srt");
  await app.page.getByLabel("Lower run", { exact: true }).selectOption("edd");
  await expect(app.page.getByTestId("differences")).toContainText("in another order");
  await expect(app.page).toHaveURL(/#example=furniture-workshop.*&compare=srt,edd$/);
  await app.chart.last().press("+");
  await expect(app.chart.first()).toHaveClass(/zoomed/);
  await app.page.getByLabel("Lower run", { exact: true }).selectOption("srt");
  await expect(app.page.getByTestId("differences")).toHaveText("The two schedules are the same");
});

test("presenting has large type, a clicker and a QR code, or a word on why it has none", async ({ app }) => {
  const { keyboard } = app.page;
  const fontSize = () => app.page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  await app.choose("srt");
  await app.button("Present").click();
  expect(await fontSize()).toBeGreaterThan(20);
  await keyboard.press("PageDown");
  await expect(app.page.getByRole("group", { name: "Algorithm on show" })).toContainText("Shifting bottleneck");
  await keyboard.press("PageUp");

  await app.button("QR code").click();
  await expect(app.page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await app.button("Close").click();
  await keyboard.press("Escape");
  await expect(app.algorithm).toHaveValue("srt");
  expect(await fontSize()).toBe(16);

  await app.pick("large", benchmarkText(100, 20));
  await app.solved("large");
  await app.button("Share").click();
  await expect(app.page.getByRole("dialog")).toContainText("No QR code");
});

test("the embed snippet shows the chart alone", async ({ app, address }) => {
  const value = await app.shownValue();
  await app.button("Share").click();
  await app.showView("Embed");
  const snippet = await field(app, "HTML for your course page").inputValue();
  // Duetime's own security policy allows no frames, so the snippet goes into a page without it.
  await app.page.goto(address + COURSE_PAGE);
  await app.page.setContent(snippet);
  const frame = app.page.frameLocator("iframe");
  await expect(frame.getByTestId("value")).toHaveText(String(value));
  await expect(frame.getByRole("application")).toBeInViewport({ ratio: 1 });
  await expect(frame.getByRole("banner")).toHaveCount(0);
  await expect(frame.getByRole("combobox")).toHaveCount(0);
});

test("a pasted address opens, and a reload in another mode keeps the work of Solve", async ({ app, address }) => {
  await app.paste("#example=bakery&algorithm=edd&view=job");
  const value = await app.solved("Bakery before dawn");
  await app.button("Lab").click();
  await expect(app.page).toHaveURL(/#mode=lab/);
  await app.page.reload();
  await expect(app.button("Lab")).toHaveAttribute("aria-current", "page");
  await app.page.getByRole("navigation").getByRole("button", { name: "Solve" }).click();
  expect(await app.solved("Bakery before dawn")).toBe(value);
  await expect(app.page).toHaveURL(`${address}#example=bakery&algorithm=edd&view=job`);
});
