import { expect, test } from "./support/app.ts";

const saved = (app, name) => app.downloaded(() => app.button(name).click());

test("a chart leaves as a light SVG and as PNG, a format warns, and the result opens again", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const value = await app.shownValue();
  await app.showView("By job");
  await app.button("Export").click();
  await expect(page.getByAltText("Preview: Gantt chart by job")).toBeVisible();
  expect(String(await saved(app, /^SVG/))).toMatch(new RegExp(`Total tardiness ${value}[^]*fill="#ffffff"`));
  expect((await saved(app, /^PNG/)).readUInt32BE(16)).toBe(2560);
  await saved(app, "TXT: Standard text");
  await expect(page.getByRole("dialog", { name: "Export" })).toContainText(/drops: .*due dates/);

  const result = await saved(app, /^JSON: Schedule/);
  await page.keyboard.press("Escape");
  await app.pick("result.json", result);
  await expect(app.outcome).toContainText("as it was saved");
  await expect(app.value).toHaveAttribute("data-value", String(value));
});

test("from a dark page, paper has the whole chart and no controls, and Learn's panes leave light", async ({
  app,
  page,
}) => {
  await app.chart.press("+");
  await app.chart.press("+");
  const zoomed = await app.words();
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect.poll(() => app.words()).toEqual(expect.arrayContaining(["0", "30"]));
  await expect(app.value).toHaveCSS("color", "rgb(26, 31, 41)");
  for (const control of [app.button("Export"), app.algorithm, page.getByRole("tab")])
    await expect(control).toBeHidden();
  await page.emulateMedia({ media: "screen", colorScheme: "dark" });
  await expect.poll(() => app.words()).toEqual(zoomed);

  await page.getByText("Learn", { exact: true }).click();
  const paper = page.locator("[data-pane=gantt] > rect").first();
  await expect(paper).toHaveAttribute("fill", "#191c22");
  await app.button("Export").click();
  await page.getByRole("combobox", { name: "Picture" }).selectOption("Gantt chart");
  const svg = String(await saved(app, /^SVG/));
  expect(svg).toContain("Sander");
  expect(svg).not.toMatch(/#191c22|class=|style=/);
  await expect(paper).toHaveAttribute("fill", "#191c22");
});
