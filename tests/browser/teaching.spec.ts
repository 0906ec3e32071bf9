import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.ts";

const lesson = readFileSync(new URL("../../docs/teaching.md", import.meta.url), "utf8");
/** A link's title is the value that the lesson states for it. */
const LINKS = [...lesson.matchAll(/\]\(http:[^#)]*(#[^ )]+)(?: "(\d+)")?\)/g)].map(([, fragment, value]) => ({
  fragment,
  value,
  keys: new URLSearchParams(fragment.slice(1)),
}));

test("every link of the lesson opens what it names", async ({ page, address }) => {
  test.slow();
  expect(LINKS.length).toBe(lesson.match(/\(http:/g).length);
  for (const { fragment, value, keys } of LINKS) {
    await test.step(fragment, async () => {
      await page.goto("about:blank");
      await page.goto(address + fragment);
      if (keys.get("mode") === "lab") {
        await expect(page.getByRole("button", { name: /^Run/ })).toBeVisible();
      } else if (keys.has("tour")) {
        await expect(page.locator("[data-pane]").first()).toBeVisible();
        await expect(page).toHaveURL(new RegExp(`tour=${keys.get("tour")}`));
      } else if (keys.get("mode") === "learn") {
        await expect(page.getByTestId("sentence")).not.toBeEmpty();
        await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue(keys.get("algorithm"));
      } else if (keys.has("compare")) {
        await expect(page.getByRole("application")).toHaveCount(2);
      } else {
        await expect(page.getByTestId("value")).toHaveAttribute("data-value", value ?? /^\d+$/);
        if (keys.has("why")) await expect(page.getByRole("heading", { name: "Why is Bench late?" })).toBeVisible();
        if (keys.has("beat") || keys.has("match"))
          await expect(page.getByRole("button", { name: "Hand in" })).toBeVisible();
      }
      await expect(page.getByRole("alert")).toHaveCount(0);
    });
  }
});
