import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { Calendar, calendarsOf } from "../../bindings/output/chart/calendar.ts";
import { timeScaleOf } from "../../bindings/output/chart/time_scale.ts";
import { durationOf, machinesOf } from "../../bindings/output/choices.ts";
import { createDuetime } from "../../dist/lib/index.js";

const engine = createDuetime();
afterAll(() => engine.close());

const shifts = (period: number, ...open: [number, number][]) => ({ hours: { period, open } });

test.each([
  readFileSync("examples/machine-shop.txt", "utf8"),
  `machines: A (hours 22-30 every 24, closed 23..25, closed 40..75), B (hours 1-2.5 every 5), C (closed 3..9)
   J: A 19, B 7, C 4
   K: C 5, B 0.25, A 8.5`,
])("every bar holds as much working time as the engine gave it (%#)", async (text) => {
  const { instance } = await engine.read(text);
  const schedule = await engine.solve(instance, { algorithm: "fifo" });
  machinesOf(instance, schedule).forEach((machine, operation) => {
    const calendar = calendarsOf(instance).byMachine[machine];
    const [start, end] = [schedule.starts[operation], schedule.ends[operation]];
    const paused = calendar.closedBetween(start, end, 0).reduce((sum, [from, to]) => sum + to - from, 0);
    const duration = durationOf(instance, schedule, operation);
    expect([calendar.workBefore(end) - calendar.workBefore(start), end - start - paused]).toEqual([duration, duration]);
  });
});

test("over any horizon, only stretches that are long enough to see are listed", () => {
  const calendar = new Calendar({ ...shifts(24, [8, 16]), closed: [[1e9, 2e9]] });
  expect(calendar.closedBetween(0, 1e12, 1e6)).toEqual([[1e9, 2e9]]);
  expect(calendar.closedBetween(0, 40, 1)).toEqual([
    [0, 8],
    [16, 32],
  ]);
});

test("only the time in which every machine is closed folds away, and a place leads back to its time", () => {
  const machines = [shifts(24, [8, 16]), shifts(48, [12, 20])];
  const scale = timeScaleOf({ machines }, true);
  const length = (from: number, to: number): number => scale.placeOf(to) - scale.placeOf(from);
  expect(length(8, 20)).toBeCloseTo(12);
  expect(length(20, 32)).toBeLessThan(0.5);
  expect(length(40, 44)).toBeLessThan(0.5);
  for (const time of [0, 3, 9.5, 21, 1e6]) expect(scale.timeAt(scale.placeOf(time))).toBeCloseTo(time);
  expect(timeScaleOf({ machines: [...machines, {}] }, true).placeOf(32)).toBe(32);
});
