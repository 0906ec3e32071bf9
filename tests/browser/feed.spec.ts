import { VALLEY_FEED, zipped } from "../support/feeds.ts";
import { expect, test } from "./support/app.ts";

test("a feed gives a line for a day, whose tracks a click on the map changes", async ({ app, page }) => {
  await app.choose("fifo");
  await app.pick("valley.zip", zipped(VALLEY_FEED));
  await page.getByLabel("Search the routes").fill("alder");
  await expect(page.getByRole("dialog").getByRole("checkbox")).toHaveCount(3);
  await app.button("Choose all 3").click();
  await page.getByLabel("Day", { exact: true }).fill("2020-03-05");
  await app.button("Open the line").click();
  await expect(app.alert).toContainText("try 2020-03-06");
  await page.getByLabel("Day", { exact: true }).fill("2020-03-06");
  await app.button("Open the line").click();
  await app.button(/^Alder – Cedar/).click();
  expect(await app.solved("Alder – Cedar, 2020-03-06")).toBe(0);
  await expect(page.getByText("A feed says nothing of tracks")).toBeVisible();

  await expect.poll(() => app.words()).toContain("Birch");
  const drawn = await app.drawn();
  const [birch, cedar] = ["Birch", "Cedar"].map((name) => drawn.find(({ text }) => text === name).y);
  const { x, width } = await app.chart.boundingBox();
  const clickTrack = () => page.mouse.click(x + width - 55, (birch + cedar) / 2);
  await clickTrack();
  await expect(page.getByText("Birch–Cedar has a single track")).toBeVisible();
  await expect.poll(() => app.shownValue()).toBe(360);
  await expect(page).toHaveURL(await app.sharedLink());
  await page.goto("about:blank");
  await page.goBack();
  await expect(page.getByText("Birch–Cedar has a single track")).toBeVisible();
  await expect(app.button("Take all back")).toBeVisible();
  await app.drawn();
  await clickTrack();
  await expect.poll(() => app.shownValue()).toBe(0);
});
