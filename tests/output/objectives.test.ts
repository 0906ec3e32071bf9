import { afterAll, expect, test } from "vitest";
import { summaryRows } from "../../bindings/output/export/report.ts";
import {
  changeOf,
  defaultObjective,
  latenessOf,
  OBJECTIVE_NAMES,
  objectivesOf,
  qualityOf,
  totalOf,
} from "../../bindings/output/wording/objectives.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { STANDARD_TEXT, TWO_JOBS } from "../support/samples.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const read = async (text: string) => (await engine.read(text)).instance;
const weighted = await read(JSON.stringify(TWO_JOBS));
const plain = await read("A: Saw 5; due 3\nB: Saw 2; due 20");
const undated = await read(STANDARD_TEXT);
const line = await read("train,station,arrival,departure\nUp,A,,08:00\nUp,B,08:10,\nDown,B,,08:05\nDown,A,08:15,");
const best = (instance, objective) => engine.solve(instance, { algorithm: "exact", objective });

test("the table describes exactly the engine's objectives, and has the engine's default", async () => {
  expect(OBJECTIVE_NAMES).toEqual((await engine.algorithms())[0].objectives);
  for (const instance of [plain, undated]) {
    const { objective, values } = await best(instance, undefined);
    expect(Object.keys(values)).toEqual(OBJECTIVE_NAMES);
    expect(defaultObjective(instance)).toBe(objective);
  }
});

test("without due dates only those are offered that need none, and the chosen one", () => {
  expect(objectivesOf(undated)).toEqual(["makespan", "completion-time"]);
  expect(objectivesOf(undated, "late-jobs")).toEqual(["makespan", "late-jobs", "completion-time"]);
});

test.each([
  ["a shop", plain, "Total tardiness 2; Makespan 7; Maximum lateness 2; Late jobs 1; Total completion time 9"],
  [
    "weights",
    weighted,
    "Total weighted tardiness 0; Makespan 8; Maximum lateness -0.5; Weighted late jobs 0; Weighted completion time 22.5",
  ],
  [
    "a clock",
    line,
    "Total delay 5 min; Last arrival 08:20; Largest delay 5 min; Late trains 1; Total arrival time 990 min",
  ],
])("each value has its name and unit, for %s", async (_, instance, expected) => {
  const totals = await Promise.all(OBJECTIVE_NAMES.map(async (name) => totalOf(instance, await best(instance, name))));
  expect(totals.join("; ")).toBe(expected);
});

test("a difference is in the objective's unit", () => {
  expect(changeOf(line, "late-jobs", 3, 2)).toBe("1 train better");
  expect(changeOf(weighted, "late-jobs", 1, 3)).toBe("2 worse");
  expect(changeOf(line, "max-lateness", 60, -120)).toBe("3 min better");
});

test("a bound on the maximum lateness is told on either side of 0", () => {
  const quality = (value, lowerBound) => qualityOf(plain, { objective: "max-lateness", value, lowerBound });
  expect([quality(-4, -9), quality(0, -1), quality(9, 0)]).toEqual([-9, -1, 0].map((n) => `No schedule is below ${n}`));
});

test("the number of late jobs is not said twice", async () => {
  expect(latenessOf(plain, await best(plain, "late-jobs"))).toBeNull();
  expect(latenessOf(weighted, await best(weighted, "late-jobs"))).toBe("No job late");
});

test("a workbook's summary has every objective once, and counts no trains in minutes", async () => {
  expect(summaryRows(line, await best(line, "late-jobs"), "Exact").slice(1, -3)).toEqual([
    ["Late trains", 1, "the objective, proved optimal"],
    ["Lower bound", 1, "no schedule does better"],
    ["Total delay (min)", expect.any(Number)],
    ["Last arrival", expect.stringMatching(/^08:/)],
    ["Largest delay (min)", expect.any(Number)],
    ["Total arrival time (min)", expect.any(Number)],
  ]);
});
