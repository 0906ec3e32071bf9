/** What releases have offered and stored. Add to these lists and fixtures; never change or regenerate an entry. */

import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { parseArguments } from "../../bindings/command/arguments.ts";
import { objective as parseObjective } from "../../bindings/command/flags.ts";
import { COMMANDS } from "../../bindings/command/run.ts";
import * as api from "../../dist/lib/index.js";

const duetime = api.createDuetime();
afterAll(() => duetime.close());

const stored = (name, version = 1) => readFileSync(new URL(`../fixtures/v${version}/${name}`, import.meta.url));
const words = (text) => text.trim().split(/\s+/);
const including = (text) => expect.arrayContaining(words(text));

test("the API keeps its exports, calls, algorithms and fields", async () => {
  expect(Object.keys(api)).toEqual(
    including("EngineError InputError LIMITS checkInputSize createDuetime isFeed isLink reliefsOf"),
  );
  expect(Object.keys(duetime)).toEqual(
    including(`algorithms read generate adjust solve criticalPath evaluate move sequences explain trace measure traffic
      whatIf rankChanges rankSecondTracks sheet csv workbook
      open solveDisplib displibJson feedRoutes feedCorridors readTimes writeTimes instanceText instanceJson resultJson link close`),
  );
  expect((await duetime.algorithms()).map(({ name }) => name)).toEqual(
    including("optimize exact srt shifting-bottleneck fifo spt lpt wspt edd slack cr mod atc"),
  );
  const reading = await duetime.read(stored("line.json"));
  const { instance } = reading;
  expect(Object.keys(reading)).toEqual(including("instance format notices settings schedule"));
  expect(Object.keys(instance)).toEqual(including("name machines jobs operations line"));
  expect(Object.keys(instance.jobs[0])).toEqual(including("name release due weight firstOperation operationCount"));
  expect(Object.keys(instance.operations)).toEqual(including("job machine duration dwell release"));
  expect(Object.keys(await duetime.solve(instance, { algorithm: "srt" }))).toEqual(
    including(`objective value lowerBound optimal totalTardiness makespan lateJobs largestTardiness meanFlowTime starts
      ends completions tardiness algorithm seconds status notices examined`),
  );
});

const READING =
  "due-factor instance delay headway result now column dates decimal unit start encoding hours closed due-at route date jobs-in serials hidden";
test.each([
  [
    "solve x",
    `${READING} algorithm objective seconds seed iterations workers output format view theme`,
    "json no-title ignore-tracks",
  ],
  ["convert x", `${READING} output format`, ""],
  ["link x", `${READING} algorithm objective seconds seed base`, ""],
  ["serve", "port", ""],
  ["generate shop", "jobs machines seed due-factor output format", ""],
  ["experiment", "kind jobs machines instances algorithms seed due-factor seconds", ""],
])("duetime %s keeps its flags", (command, withValues, switches) => {
  const flags = [
    ...words(withValues).map((flag) => `--${flag}=1`),
    ...words(switches)
      .filter(Boolean)
      .map((flag) => `--${flag}`),
  ];
  expect(Object.keys(parseArguments([...words(command), ...flags], COMMANDS).flags)).toHaveLength(flags.length);
});

test.each([
  ["shop", 215],
  ["line", 51],
  ["timetable", 2220],
])("a seed keeps its %s", async (kind, value) => {
  const instance = await duetime.generate({ kind, jobs: 6, machines: 8, seed: 1 });
  expect((await duetime.solve(instance, { algorithm: "edd" })).value).toBe(value);
});

test("a stored line opens whole", async () => {
  const { instance } = await duetime.read(stored("line.json"));
  expect(JSON.parse(await duetime.instanceJson(instance))).toMatchObject(JSON.parse(stored("line.json")));
});

test("a stored link opens with its line, changes, schedule and place", async () => {
  const { whatIf, schedule, settings } = await duetime.read(stored("link-with-changes.txt"));
  expect(whatIf.base).toEqual((await duetime.read(stored("line.json"))).instance);
  expect(whatIf.changes).toEqual([
    { kind: "delay", job: 0, time: 600 },
    { kind: "weight", job: 1, weight: 2.5 },
    { kind: "cancel", job: 2 },
    { kind: "slow", section: 1, factor: 1.5 },
    { kind: "double", section: 2 },
    { kind: "headway", time: 30 },
  ]);
  expect([schedule.value, ...schedule.completions]).toEqual([2325, 26130, 25830, 27240]);
  expect(settings).toEqual({ algorithm: "optimize", view: "line", page: { why: "1" } });
});

test("stored results open", async () => {
  const saved = await duetime.read(stored("result-with-instance.json"));
  expect([saved.schedule.value, saved.settings.algorithm]).toEqual([47.5, "srt"]);
  expect((await duetime.read(stored("schedule.xlsx"))).instance.jobs).toEqual(saved.instance.jobs);
  const pair = await duetime.read(["instance.json", "result.json"].map((name) => ({ name, content: stored(name) })));
  expect(pair.schedule.value).toBe(JSON.parse(stored("result.json")).value);
});

test("the API keeps its objectives, and what an algorithm declares", async () => {
  const { instance } = await duetime.read(stored("instance.json"));
  const objectives = "tardiness makespan max-lateness late-jobs completion-time";
  expect(Object.keys((await duetime.solve(instance, { algorithm: "srt" })).values)).toEqual(including(objectives));
  for (const objective of words(objectives)) expect(parseObjective(objective)).toBe(objective);
  expect(Object.keys((await duetime.algorithms())[0])).toEqual(
    including("name label summary family defaultSeconds anytime objectives traceable proves"),
  );
});

test("a link that needs no later version is written as it was released", async () => {
  const released = String(stored("link.txt")).trim();
  const { instance, settings, schedule } = await duetime.read(released);
  expect(await duetime.link(instance, { base: released, settings, schedule })).toBe(released);
});

test.each([
  ["max-lateness", -1.5, { algorithm: "optimize", page: { own: "1", match: "-1.5" } }],
  ["late-jobs", 3, { algorithm: "lpt" }],
  ["completion-time", 19.5, { algorithm: "exact", view: "job" }],
])("a stored link for %s opens with its schedule and settings", async (objective, value, settings) => {
  const reading = await duetime.read(stored(`link-${objective}.txt`, 2));
  expect(reading.settings).toEqual({ objective, ...settings });
  expect(reading.schedule).toMatchObject({ objective, value });
});

test("a stored real shop opens whole, from its file and from its link", async () => {
  const plan = JSON.parse(stored("result.json", 2));
  const files = ["instance.json", "result.json"].map((name) => ({ name, content: stored(name, 2) }));
  for (const input of [files, stored("link-shop.txt", 2)]) {
    const { instance, schedule } = await duetime.read(input);
    expect(JSON.parse(await duetime.instanceJson(instance))).toMatchObject(JSON.parse(stored("instance.json", 2)));
    expect([schedule.value, ...schedule.completions]).toEqual([102, ...plan.jobs.map((job) => job.completion)]);
  }
});

test("a stored result for a real shop keeps its objective", async () => {
  const { instance, schedule } = await duetime.read(stored("result-with-instance.json", 2));
  expect(instance).toEqual((await duetime.read(stored("instance.json", 2))).instance);
  expect(schedule).toMatchObject({ objective: "max-lateness", value: 22 });
});
