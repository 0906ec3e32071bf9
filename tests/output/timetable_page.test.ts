import { afterAll, expect, test } from "vitest";
import { timetablePage } from "../../bindings/output/export/timetable_page.ts";
import { createDuetime } from "../../dist/lib/index.js";

const engine = createDuetime();
afterAll(() => engine.close());

async function pageOf(instance) {
  const schedule = await engine.solve(instance, { algorithm: "fifo" });
  return timetablePage(instance, await engine.sheet(instance, { form: "printed-timetable", schedule }));
}

async function pageOfStops(...stops) {
  return pageOf((await engine.read(["train,station,arrival,departure", ...stops].join("\n"))).instance);
}

const texts = (html, pattern) => [...html.matchAll(pattern)].map(([, text]) => text);
/** Each table as its caption and then its rows, with "|" between cells. */
const tablesOf = (html) =>
  texts(html, /<table(.*?)<\/table>/gs).map((table) => [
    ...texts(table, /<caption>(.*?)</g),
    ...texts(table, /<tr>(.*?)<\/tr>/g).map((row) => texts(row, /<t[hd][^>]*>([^<]*)/g).join("|")),
  ]);

test("directions are apart and read downwards, in order of departure, with their delays", async () => {
  const html = await pageOfStops(
    ...["Night,A,,23:55", "Night,B,24:05,24:05", "Night,C,24:15,"],
    ...["Early,A,,06:00", "Early,B,06:10,06:12", "Early,C,06:22,"],
    ...["Back,B,,06:05", "Back,A,06:15,"],
  );
  expect(tablesOf(html)).toEqual([
    [
      "A to C",
      "Station||Early|Night",
      "A|dep|06:00|23:55",
      "B|arr|06:10|",
      "dep|06:12|24:05",
      "C|arr|06:22|24:15",
      "Delay (min)|0|0",
    ],
    ["C to A", "Station||Back", "B|dep|06:10", "A|arr|06:20", "Delay (min)|+5"],
  ]);
  expect(html).toContain("past midnight");
});

test("names stay text, and the page needs no script and no other file", async () => {
  const html = await pageOfStops("<script>x</script>,<img src=x>,,06:00", "<script>x</script>,R&D,06:10,");
  expect(html).not.toMatch(/<script|<img|<link| style=|R&D/);
  expect(html).toContain("&#60;script&#62;x");
});

test("a wide timetable is split over pages, and has every train once", async () => {
  const instance = await engine.generate({ kind: "timetable", jobs: 50, machines: 6, seed: 1 });
  const tables = tablesOf(await pageOf(instance));
  const names = tables.map(([, header]) => header.split("|").slice(3));
  expect(Math.max(...names.map(({ length }) => length))).toBeLessThanOrEqual(10);
  expect(names.flat().sort()).toEqual(instance.jobs.map(({ name }) => name).sort());
  expect(tables[0][0]).toMatch(/\(1 of \d\)$/);
});
