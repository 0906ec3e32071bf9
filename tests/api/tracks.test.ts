import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { chartFormat, FORMATS } from "../../bindings/output/export/formats.ts";
import { LIGHT } from "../../bindings/output/chart/theme.ts";
import { createDuetime } from "../../dist/lib/index.js";

const engine = createDuetime();
afterAll(() => engine.close());

const text = readFileSync(new URL("../../examples/deadlock.json", import.meta.url), "utf8");
const { instance } = await engine.read(text);
const fitted = await engine.solve(instance, { algorithm: "exact", workers: 1 });
const jammed = await engine.solve(instance, { algorithm: "fifo" });

/** Second must leave B before Third arrives, and cannot enter C while First stands there. */
const run = (to, more = {}) => ({ to, duration: 5, ...more });
const queue = (second = {}, more = {}) =>
  JSON.stringify({
    ...more,
    line: { unit: "minute", stations: ["A", { name: "B", tracks: 1 }, { name: "C", tracks: 1 }, "D"] },
    jobs: [
      {
        name: "First",
        from: "B",
        due: 25,
        operations: [run("C", more.now && { start: 0 }), run("D", { dwell: 15, ...(more.now && { start: 20 }) })],
      },
      {
        name: "Second",
        from: "A",
        due: 15,
        operations: [run("B", more.now && { start: 0 }), run("C", second), run("D")],
      },
      { name: "Third", from: "A", release: 5, due: 10, weight: 9, operations: [run("B", more.now && { start: 5 })] },
    ],
  });
const line = (await engine.read(queue())).instance;
const held = await engine.evaluate(line, {
  starts: Float64Array.of(0, 20, 0, 5, 25, 5),
  holds: Float64Array.of(0, 0, 0, 10, 0, 0),
});

test("a link carries the times of a held train, and only then is of version 2", async () => {
  const [withHold, without] = [await engine.link(line, { schedule: held }), await engine.link(line)];
  expect((await engine.read(withHold)).schedule).toEqual(held);
  expect([held.runnable, held.ends[3]]).toEqual([true, 20]);
  expect([withHold, without].map((link) => /#dt(\d)\./.exec(link)[1])).toEqual(["2", "1"]);
  const again = (await engine.read(await engine.link(instance, { schedule: jammed }))).schedule;
  expect([again.starts, again.runnable]).toEqual([jammed.starts, false]);
});

test("the end of a begun run is kept by links and JSON, and warned of elsewhere", async () => {
  const begun = (await engine.read(queue({ start: 5, end: 20 }, { now: 21 }))).instance;
  expect([begun.operations.duration[3], begun.operations.end[3]]).toEqual([5, 20]);
  for (const copy of [await engine.link(begun), await engine.instanceJson(begun)])
    expect((await engine.read(copy)).instance).toEqual(begun);
  expect((await engine.instanceText(begun, { form: "typed" })).warnings.join()).toContain("how long trains were held");
});

test("a wait for a track is explained, and is no part of the unhindered run", async () => {
  const { unhindered, trackWaits, closed, recovered } = await engine.explain(line, held, 1);
  expect([unhindered, closed, recovered]).toEqual([15, 0, 0]);
  expect(trackWaits).toEqual([{ operation: 3, station: 2, blocker: 0, from: 10, duration: 10, held: true }]);
});

test("a timetable has held arrivals, tracks, and the delay at every stop, and reads back", async () => {
  const column = ({ rows: [header, ...rows] }, name, train) =>
    rows.filter((row) => row[0] === train).map((row) => row[header.indexOf(name)]);
  const sheet = await engine.sheet(line, { form: "timetable", schedule: held });
  expect(column(sheet, "arrival", "Second")).toEqual(["", "00:05", "00:20", "00:30"]);
  expect(column(sheet, "track", "Second")).toEqual(["", 1, 1, ""]);

  const late = (await engine.read(text, { delays: [{ job: "Local", time: 100 }] })).instance;
  const schedule = await engine.solve(late, { algorithm: "exact", workers: 1 });
  const delays = column(await engine.sheet(late, { form: "timetable", schedule }), "delay (min)", "Local");
  expect(delays).toEqual([100, 100, 100, 100]);

  for (const form of ["timetable", "printed-timetable"]) {
    const again = await engine.read((await engine.csv(instance, { form, schedule: fitted })).text);
    expect(again.instance.line.stations).toEqual(instance.line.stations);
    expect(again.instance.operations.release).toEqual(fitted.starts.map((start) => 8 * 3600 + 60 * start));
  }
});

test("every export of a plan that cannot run says so, and none of one that can", async () => {
  const charts = ["line", "machine"].map((view) => chartFormat(() => view, { theme: LIGHT, hasTitle: false }));
  for (const { name, holds, writers } of [...FORMATS, ...charts]) {
    for (const [extension, write] of Object.entries(writers)) {
      if (holds === "instance" || extension === "xlsx") continue;
      for (const solution of [jammed, fitted]) {
        const { content } = await write({ engine, instance, solved: { solution, label: "" } });
        expect(/cannot run|"runnable": false/.test(content), `${name}.${extension}`).toBe(solution === jammed);
      }
    }
  }
});

test("a move is fitted to the tracks, or refused with the trains that would block each other", async () => {
  const results = [];
  for (const [machine, order] of (await engine.sequences(instance, fitted)).entries()) {
    for (const operation of order)
      for (const position of order.keys())
        results.push(await engine.move(instance, fitted, { operation, machine, position }));
  }
  expect(results.every(({ schedule }) => schedule?.runnable ?? true)).toBe(true);
  expect(results.some(({ schedule }) => schedule?.value > fitted.value)).toBe(true);
  const deadlocks = results.flatMap(({ deadlock }) => (deadlock ? [[...deadlock]] : []));
  // Goods can neither meet Railcar at Ford, nor be overtaken there by Local.
  expect(deadlocks).toContainEqual([0, 1]);
  expect(deadlocks).toContainEqual([0, 2]);
});
