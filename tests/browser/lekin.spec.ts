import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.ts";

async function drop(page, endings) {
  const files = endings.map((ending) => {
    const name = `paint-line.${ending}`;
    return [name, readFileSync(new URL(`../fixtures/samples/${name}`, import.meta.url), "utf8")];
  });
  const dataTransfer = await page.evaluateHandle((files) => {
    const data = new DataTransfer();
    for (const [name, text] of files) data.items.add(new File([text], name));
    return data;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

test("LEKIN's files open when dropped together, and a lone one names what it lacks", async ({ app, page }) => {
  await drop(page, ["job"]);
  await expect(app.alert).toContainText('"paint-line.mch", which is missing');
  await drop(page, ["seq", "job", "mch"]);
  await expect(app.title).toHaveText("paint-line");
  await expect(page.getByText(/LEKIN workspace with the schedule/)).toBeVisible();
  await expect(app.value).toHaveAttribute("data-value", "18");
});
