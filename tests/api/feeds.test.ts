import { afterAll, expect, test } from "vitest";
import { createDuetime, isFeed } from "../../dist/lib/index.js";
import { VALLEY_FEED, zipped } from "../support/feeds.ts";

const duetime = createDuetime();
afterAll(() => duetime.close());

const VALLEY = { routes: ["V1", "V2"], date: "2020-03-04" };
const asFiles = (tables) => Object.entries(tables).map(([name, content]) => ({ name, content }));
const asZip = (...what) => [{ name: "feed.zip", content: new Blob([zipped(...what)]) }];
const otherCalls = Array.from({ length: 30_000 }, (_, n) => `x${(n * 2654435761) % 2 ** 32},${n},A,,\n`).join("");
const LARGE_FEED = { ...VALLEY_FEED, "stop_times.txt": VALLEY_FEED["stop_times.txt"].replace("\n", `\n${otherCalls}`) };

test("a feed lists the routes that run, railways first", async () => {
  const routes = await duetime.feedRoutes(asZip(VALLEY_FEED));
  expect(routes.map(({ id }) => id)).toEqual(["H", "V1", "V2", "bus"]);
  expect(routes[0]).toMatchObject({ description: "Alder - Höhe", agency: "Valley Rail", mode: "rail" });
  expect(routes[0]).toMatchObject({ firstDate: "2020-03-04", lastDate: "2020-03-06", usualDate: "2020-03-04" });
});

test("a feed reads alike however it is packed", async () => {
  const { instance, format } = await duetime.read(zipped(VALLEY_FEED), VALLEY);
  expect([format, instance.name]).toEqual(["GTFS feed", "Alder – Cedar, 2020-03-04"]);
  expect(instance.machines.map(({ name }) => name)).toEqual(["Alder–Birch", "Birch→Cedar", "Cedar→Birch"]);
  const wide = { ...VALLEY_FEED, "stops.txt": Buffer.from(`\ufeff${VALLEY_FEED["stops.txt"]}`, "utf16le") };
  const packings = [
    asFiles(VALLEY_FEED),
    asZip(LARGE_FEED, { folder: "a/b/" }),
    asZip(LARGE_FEED, { level: 0 }),
    asZip(wide),
  ];
  for (const files of packings) expect((await duetime.read(files, VALLEY)).instance).toEqual(instance);
});

test("a feed's corridors are a choice, and its delays count minutes", async () => {
  const line = { ...VALLEY, routes: ["V1", "V2", "H"], instance: "2", delays: [{ job: "201", time: 5 }] };
  const { choice, instance } = await duetime.read(asZip(VALLEY_FEED), line);
  expect(choice).toEqual({ names: ["Alder – Cedar", "Alder – Höhe"], index: 1 });
  expect(instance.jobs.at(-1).release).toBe(7 * 3600 + 300);
});

test("reading a feed tells its progress, and can be cancelled", async () => {
  const [files, heard, stop] = [asZip(LARGE_FEED), [], new AbortController()];
  const onProgress = (fraction) => fraction > 0.2 && stop.abort(new Error("Enough"));
  await expect(duetime.feedCorridors(files, { ...VALLEY, signal: stop.signal, onProgress })).rejects.toThrow("Enough");
  const [{ calls }] = await duetime.feedCorridors(files, { ...VALLEY, onProgress: (part) => heard.push(part) });
  expect([calls, heard.at(-1)]).toEqual([6, 1]);
  expect(heard).toEqual(heard.toSorted((a, b) => a - b));
});

test("a feed that cannot be read says why", async () => {
  const refusal = (input, options = VALLEY) => expect(duetime.read(input, options)).rejects;
  for (const level of [0, 6]) {
    const damaged = zipped(LARGE_FEED, { level });
    damaged[damaged.length >> 2] ^= 4;
    await refusal(damaged).toThrow('damaged in "stop_times.txt"');
  }
  const withoutStops = asFiles(VALLEY_FEED).filter(({ name }) => name !== "stops.txt");
  await refusal(withoutStops).toThrow("has no stops.txt");
  await refusal(asZip(VALLEY_FEED), {}).toThrow("choose one or more of its routes");
  await refusal(asZip(VALLEY_FEED), { ...VALLEY, routes: ["V9"] }).toThrow('no route with the id "V9"');
  await refusal(asZip(VALLEY_FEED), { ...VALLEY, date: "04/03/2020" }).toThrow("a day such as 2026-03-04");
  await refusal(zipped({ "inner.zip": zipped(VALLEY_FEED) }), {}).toThrow("Unpack the outer one");
  await refusal("Chair: Saw 4").toThrow("no GTFS feed");
  expect(await isFeed(asFiles({ "stop_times.txt": "" }))).toBe(false);
});
