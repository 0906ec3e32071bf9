import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { colorOf } from "../../bindings/output/chart/colors.ts";
import { barBox } from "../../bindings/output/chart/frame.ts";
import { shortNameOf, tailOf } from "../../bindings/output/chart/short_names.ts";
import { LIGHT } from "../../bindings/output/chart/theme.ts";
import { workListsPage } from "../../bindings/output/export/work_lists_page.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { frameOf, record } from "./fixtures.ts";

const engine = createDuetime();
afterAll(() => engine.close());

async function planOf(text: string) {
  const { instance } = await engine.read(text);
  return { instance, schedule: await engine.solve(instance, { algorithm: "fifo" }) };
}

/** WO-1 pauses over the weekend, and WO-2 needs a setup after it. */
const WEEKEND = `clock: 2027-03-05 00:00, hours
hours: Mon-Fri 08:00-16:00
machines: Lathe 1 (group Lathe, setup 1), Saw, Lathe 2 (group Lathe)
WO-1: Lathe 1 10 (step 10), Saw 1 (step 20); due 2027-03-05 16:00, family steel, note Customer = "<b>Ash</b>"
WO-2: Lathe 1 2; family brass`;

const wordsOf = (frame): string[] => record(frame).texts.map(({ text }) => text);

describe("the chart", async () => {
  const weekend = await planOf(WEEKEND);
  const machineShop = await planOf(readFileSync("examples/machine-shop.txt", "utf8"));

  test("has weekdays, lateness in days and hours, and a work centre's machines together", () => {
    const frame = frameOf(weekend, { width: 1200 });
    expect(frame.scene.rows.map(({ name }) => name)).toEqual(["Lathe 1", "Lathe 2", "Saw"]);
    expect(wordsOf(frame)).toEqual(expect.arrayContaining(["Fri 5 Mar", "Mon 8 Mar", "Lathe", "+2d 19h", "0%"]));
  });

  test("shades closed time, and draws a paused bar as two pieces on a thread", () => {
    const frame = frameOf(weekend);
    const { fills } = record(frame);
    const [friday, monday] = [16, 80].map((time) => Math.round(frame.x(time)));
    expect(fills).toContainEqual(expect.objectContaining({ color: LIGHT.closed, x: friday, width: monday - friday }));
    const bar = barBox(frame, 0);
    const [thread, first, second] = fills.filter(({ color }) => color === colorOf(weekend.instance, 0));
    expect([thread.width, first.x + first.width, second.x]).toEqual([bar.width, friday, monday]);
    expect(thread.height).toBeLessThan(first.height / 4);
  });

  test("names nine in ten bars of 25 orders, and marks every late job", () => {
    const frame = frameOf(machineShop, { width: 1100, height: 620 });
    const { texts, fills } = record(frame);
    const names = texts.filter(({ text, top }) => top > frame.layout.plot.y && /^(WO-)?20\d\d$/.test(text));
    expect(names.length).toBeGreaterThan(0.9 * machineShop.schedule.starts.length);
    expect(machineShop.schedule.lateJobs).toBeGreaterThan(3);
    expect(fills.filter(({ color }) => color === LIGHT.late)).toHaveLength(machineShop.schedule.lateJobs);
  });

  test.each([
    ["machine", 360, true],
    ["machine", 1100, true],
    ["machine", 700, false],
    ["job", 700, true],
  ])("by %s at %i px, no text overlaps another", (grouping, width, folds) => {
    const { texts } = record(frameOf(machineShop, { grouping, width, height: 620, folds }));
    const overlap = (a, b): boolean => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(texts.filter((a) => texts.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });

  test("takes no more shapes for centuries than for a few months", async () => {
    const long = await planOf(WEEKEND.replace("family brass", "release 9000000"));
    for (const folds of [true, false]) {
      const { fills, texts } = record(frameOf(long, { folds }));
      expect(fills.length + texts.length).toBeLessThan(200);
    }
  });
});

test.each([
  [
    ["WO-1049", "WO-1050", "Rush"],
    ["1049", "1050", "Rush"],
  ],
  [
    ["2026/17", "2026/170"],
    ["17", "170"],
  ],
  [
    ["Order north", "Order south"],
    ["north", "south"],
  ],
  [
    ["Chair", "Chest"],
    ["Chair", "Chest"],
  ],
  [
    ["A1", "B1", "C1"],
    ["A1", "B1", "C1"],
  ],
])("the short names of %j are %j", (names, short) => {
  const instance = { jobs: names.map((name) => ({ name })) };
  expect(names.map((_, job) => shortNameOf(instance, job))).toEqual(short);
});

test("two digits stand for a name only if no other ends in them", () => {
  const tails = (...names: string[]) => names.map((_, job) => tailOf({ jobs: names.map((name) => ({ name })) }, job));
  expect(tails("WO-1049", "WO-1150", "Rush")).toEqual(["49", "50", null]);
  expect(tails("J49", "J149")).toEqual([null, null]);
});

describe("work lists", () => {
  const texts = (html: string, pattern: RegExp): string[] => [...html.matchAll(pattern)].map(([, text]) => text);
  async function listsOf(text: string): Promise<string[][]> {
    const { instance, schedule } = await planOf(text);
    const html = workListsPage(instance, schedule, await engine.sequences(instance, schedule));
    return texts(html, /<section>(.*?)<\/section>/gs).map((section) => [
      ...texts(section, /<h2>(.*?)</g),
      ...texts(section, /<tr.*?>(.*?)<\/tr>/g).map((row) => texts(row, /<t[hd][^>]*>([^<]*)/g).join("|")),
    ]);
  }

  test("go by day, with the planner's steps and columns as text, and leave out an idle machine", async () => {
    const [lathe, saw, ...others] = await listsOf(WEEKEND);
    expect(lathe).toEqual([
      "Lathe 1",
      "Job|Step|Setup|Start|End|Work|Family|Customer|Next|Due|Late by|Done",
      "Fri 5 Mar",
      "WO-1|10||08:00|Mon 8 Mar 10:00|10 h|steel|&#60;b&#62;Ash&#60;/b&#62;|Saw|Fri 5 Mar 16:00|2 d 19 h|",
      "Mon 8 Mar",
      "WO-2|1|10:00 (1 h)|11:00|13:00|2 h|brass|||||",
    ]);
    expect([saw[0], saw[3].slice(0, 20), others]).toEqual(["Saw", "WO-1|20|10:00|11:00|", []]);
  });

  test("leave out what was done before now", async () => {
    expect(await listsOf("now: 5\nA: Saw 2 (begun 0), Drill 4 (begun 2)\nB: Drill 1")).toEqual([
      ["Drill", "Job|Step|Start|End|Work|From|Done", "A|2|2 (begun)|6|4|Saw|", "B|1|6|7|1||"],
    ]);
  });
});
