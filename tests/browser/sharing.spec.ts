import { readFile } from "node:fs/promises";
import { expect, test } from "./support/app.ts";
import { benchmarkText, TWO_ORDERS } from "./support/instances.ts";

test("a link brings the instance and its settings to another profile; a long one offers the file", async ({
  app,
  address,
  elsewhere,
}) => {
  await app.choose("srt");
  await app.pick("shop100", benchmarkText(100, 20));
  const value = await app.solved("shop100");
  await app.showView("By job");
  const link = await app.sharedLink();
  expect(link.split("#")[0]).toBe(address);

  const other = await elsewhere(link);
  expect(await other.solved("shop100")).toBe(value);
  await expect(other.algorithm).toHaveValue("srt");
  await expect(other.page.getByRole("tab", { selected: true })).toHaveText("By job");

  await app.button("Share").click();
  await expect(app.page.getByRole("dialog")).toContainText("too long for many mail and chat programs");
  const downloading = app.page.waitForEvent("download");
  await app.button("Download the file").click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("shop100.json");

  await app.button("Close").click();
  await app.openExample("Wafer lab");
  await app.pick("again.json", await readFile(await download.path(), "utf8"));
  expect(await app.solved("shop100")).toBe(value);
});

test("a link carries the schedule that a search found", async ({ appAt, elsewhere }) => {
  const app = await appAt("example=gear-works&seconds=0.2");
  const value = await app.solved();
  await app.showView("Table");
  const other = await elsewhere(await app.sharedLink());
  expect(await other.solved("Gear works")).toBe(value);
  await expect(other.outcome).toHaveText("The schedule as it was saved");
  expect(await other.page.getByRole("table").innerText()).toBe(await app.page.getByRole("table").innerText());
});

test("links are short: 600 characters for 10 x 10, and 2,000 for 20 x 20", async ({ appAt }) => {
  const app = await appAt("example=furniture-workshop&seconds=0.2");
  await app.solved();
  for (const [size, most] of [
    [10, 600],
    [20, 2000],
  ]) {
    await app.generate("shop", size, size);
    await expect(app.page.getByText(`${size} jobs, ${size} machines`)).toBeVisible();
    await app.solved();
    expect((await app.sharedLink()).length).toBeLessThanOrEqual(most);
  }
});

test("a link survives punctuation, percent-encoding and pasting; cut short, it says so", async ({ app, elsewhere }) => {
  await app.pick("orders.json", TWO_ORDERS);
  await app.solved("Two orders");
  await app.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Share").click();
  await app.button("Copy").click();
  await expect(app.page.getByText("Copied.")).toBeVisible();
  const link = await app.page.evaluate(() => navigator.clipboard.readText());
  const [address, fragment] = link.split("#");

  const encoded = fragment.replace(/[^a-z0-9]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`);
  expect(await (await elsewhere(`${address}#${encoded}).`)).solved("Two orders")).toBe(2);

  const cut = await elsewhere(link.slice(0, -12));
  await expect(cut.alert).toContainText(/cut/);
  await expect(cut.value).toHaveCount(0);
  await cut.page.goto(`${address}#d`);
  await expect(cut.alert).toContainText("holds no instance");
  await cut.paste(link);
  expect(await cut.solved("Two orders")).toBe(2);
  await expect(cut.alert).toBeHidden();
});
