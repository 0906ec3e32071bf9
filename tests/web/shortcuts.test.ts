import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { topicOf } from "../../web/app/shell/shortcuts.ts";
import { linkOf, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

test.each([
  ["#example=bakery&algorithm=edd", "solve"],
  ["#example=one-meet&algorithm=edd&view=line", "diagram"],
  ["#example=bakery&algorithm=edd&display=presenting", "present"],
  ["#mode=learn&tour=1&display=presenting", "learn"],
])("at %s, Help opens on the keys of %s", async (address, topic) => {
  expect(topicOf((await visitWith(engine, address)).state)).toBe(topic);
});

test("Help starts the tour, and Solve keeps its work", async () => {
  const address = "#example=bakery&algorithm=edd&view=job";
  const page = await visitWith(engine, address);
  await page.navigation.startTour();
  expect(await linkOf(page)).toBe("#mode=learn&tour=1");
  await page.navigation.chooseMode("solve");
  expect(await linkOf(page)).toBe(address);
});
