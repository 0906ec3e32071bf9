import { expect, test } from "./support/app.ts";
import { expectNoViolations } from "./support/axe.ts";
import { benchmarkText, BROKEN_ON_LINE_3 } from "./support/instances.ts";

for (const [colorScheme, viewport] of [
  ["light", { width: 1024, height: 768 }],
  ["dark", { width: 390, height: 844 }],
]) {
  test.describe(`${colorScheme}, ${viewport.width} px wide`, () => {
    test.use({ colorScheme, viewport });

    test("axe finds nothing in any view or dialog", async ({ app }) => {
      await app.chart.press("ArrowRight");
      await expectNoViolations(app, "chart");
      for (const dialog of ["Examples", "Open", "Share"]) {
        await app.button(dialog).click();
        await expect(app.page.getByRole("dialog")).toBeVisible();
        await expectNoViolations(app, dialog);
        await app.page.keyboard.press("Escape");
        await expect(app.button(dialog)).toBeFocused();
      }
      await app.button("Open").click();
      await app.button("Generate").click();
      await expect(app.button("Generate and solve")).toBeVisible();
      await expectNoViolations(app, "Generate");
      await app.page.keyboard.press("Escape");
      await expect(app.button("Open")).toBeFocused();
      await app.choose("srt");
      await app.pick("plain", benchmarkText(15, 3));
      await app.solved("plain");
      await app.showView("Table");
      await app.pick("broken", BROKEN_ON_LINE_3);
      await expect(app.alert).toBeVisible();
      await expectNoViolations(app, "table, offer of due dates and refusal");
    });
  });
}

test("the keyboard alone opens an example and changes the view, and the result is announced", async ({ app }) => {
  const press = async (...keys) => {
    for (const key of keys) await app.page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Tab", "Tab", "Enter", "Tab", "Enter");
  const value = await app.solved("Print shop with a rush order");
  await expect(app.page.getByTestId("announcement")).toContainText(
    `Print shop with a rush order. Total weighted tardiness ${value}.`,
  );

  await app.page.getByRole("tab", { selected: true }).focus();
  await press("ArrowLeft");
  await expect(app.page.getByRole("tab", { name: "Table" })).toBeFocused();
  await expect(app.page.getByRole("table")).toBeVisible();
});
