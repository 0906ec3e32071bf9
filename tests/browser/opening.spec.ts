import { truncate, writeFile } from "node:fs/promises";
import { expect, test } from "./support/app.ts";
import { benchmarkText, BROKEN_ON_LINE_3, TWO_ORDERS } from "./support/instances.ts";

test("the page opens on a solved example, below a sub-path and with .wasm of the wrong type", async ({
  app,
  address,
}) => {
  expect(await app.solved("Furniture workshop")).toBeGreaterThan(0);
  await expect(app.page.getByText(/^\d of 6 jobs late$/)).toBeVisible();
  expect(await app.words()).toEqual(expect.arrayContaining(["Saw", "Chest", "Due"]));
  expect(app.page.url()).toBe(address);
});

test("each example of the gallery has a sentence, and opens with the chosen algorithm", async ({ app }) => {
  await app.choose("srt");
  await app.button("Examples").click();
  const cards = await app.page.getByRole("dialog").getByRole("listitem").allInnerTexts();
  await app.button("Close").click();
  expect(cards.length).toBeGreaterThanOrEqual(6);
  for (const card of cards.reverse()) {
    const [name, sentence] = card.split("\n");
    expect(sentence).toMatch(/^[A-Z][^.]+\.$/);
    await app.openExample(name);
    expect(await app.solved(name)).toBeGreaterThan(0);
    await expect(app.page.getByRole("main")).toContainText(sentence);
    await expect(app.algorithm).toHaveValue("srt");
  }
});

test("text opens when pasted on the page, or into the Open dialog", async ({ app }) => {
  await app.paste(TWO_ORDERS);
  expect(await app.solved("Two orders")).toBe(2);
  await expect(app.page.getByText("1 of 2 jobs late", { exact: true })).toBeVisible();

  await app.button("Open").click();
  await app.page.getByRole("textbox").focus();
  await app.paste("1 2\n0 3 1 4");
  await expect(app.title).toHaveText("Two orders");
  await app.button("Open the text").click();
  expect(await app.solved("Pasted instance")).toBe(7);
});

test("a dropped benchmark file has its makespan minimised, and can be given due dates", async ({ app }) => {
  await app.choose("srt");
  await app.drop("shop100", benchmarkText(100, 20));
  const makespan = await app.solved("shop100");
  await expect(app.page.getByText("100 jobs, 20 machines, 2,000 operations")).toBeVisible();
  await expect(app.page.getByRole("region", { name: "Schedule" }).getByText("Makespan")).toBeVisible();

  await app.button("Add due dates").click();
  await expect(app.page.getByText("Total tardiness", { exact: true })).toBeVisible();
  expect(await app.solved()).toBeGreaterThan(makespan);
  await expect(app.button("Add due dates")).toBeHidden();
});

test("shops, lines and timetables can be generated, and a size past the limit is refused", async ({ app }) => {
  await app.choose("srt");
  await app.generate("shop", 4, 3);
  await expect(app.page.getByText("4 jobs, 3 machines, 12 operations")).toBeVisible();
  await app.generate("line", 5, 8);
  await expect(app.page.getByText("5 trains, 8 sections")).toBeVisible();
  await app.generate("timetable", 4, 5);
  await expect(app.value).toHaveText(/min/);
  await app.generate("shop", 20_000, 3);
  await expect(app.alert).toContainText(/10,?000/);
});

test("a refused file leaves the screen as it was, and names the line and the cause, or the limit", async ({
  app,
}, testInfo) => {
  const before = { value: await app.shownValue(), words: await app.words(), url: app.page.url() };
  await app.pick("broken.txt", BROKEN_ON_LINE_3);
  await expect(app.alert).toContainText(/broken\.txt.*line 3.*four/i);
  await app.button("Dismiss").click();
  await expect(app.alert).toBeHidden();
  expect({ value: await app.shownValue(), words: await app.words(), url: app.page.url() }).toEqual(before);

  const path = testInfo.outputPath("huge.txt");
  await writeFile(path, "");
  await truncate(path, 200_000_000);
  await app.page.locator("input[type=file]").setInputFiles(path);
  await expect(app.alert).toContainText("100 MB");
});

test("names stay text", async ({ app }) => {
  const name = "<img src=x onerror=alert(1)>";
  await app.pick("names.json", TWO_ORDERS.replace("Two orders", name).replace("Chair", "<b>=1+1</b>"));
  await app.solved(name);
  await app.showView("Table");
  await expect(app.page.getByRole("rowheader").first()).toHaveText("<b>=1+1</b>");
  await expect(app.page.locator("img, b")).toHaveCount(0);
});

test("the single file solves and reloads from disk", async ({ elsewhere }) => {
  const app = await elsewhere(new URL("../../dist/duetime.html", import.meta.url).href);
  await app.solved("Furniture workshop");
  await app.pick("orders.json", TWO_ORDERS);
  await app.page.waitForURL(/#./);
  await app.page.reload();
  expect(await app.solved("Two orders")).toBe(2);
  await app.button("Share").click();
  const hosted = process.env.DUETIME_ADDRESS;
  const link = app.page.getByRole("textbox", { name: "Link", exact: true });
  if (hosted) expect((await link.inputValue()).split("#")[0]).toBe(new URL(hosted).href);
  else await expect(app.page.getByRole("dialog")).toContainText("a file on this computer");
});
