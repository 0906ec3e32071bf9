import { expect, test } from "vitest";
import { clockTicks, formatClock, formatMinutes } from "../../bindings/output/wording/clock.ts";
import { colorOf } from "../../bindings/output/chart/colors.ts";
import { horizonOf } from "../../bindings/output/chart/horizon.ts";
import { isRailway, vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import { SMALL } from "./fixtures.ts";
import { engine, solved, VALLEY } from "./railways.ts";

const HOUR = 3600;

test("a clock shows seconds only where there are some, and days past midnight", () => {
  expect([6 * HOUR + 300, 6 * HOUR + 330, 25 * HOUR + 600, 59.9999].map(formatClock)).toEqual([
    "06:05",
    "06:05:30",
    "01:10 +1d",
    "00:01",
  ]);
});

test("lengths of time are minutes, however many", () => {
  expect([0, 30, 720, 750, 90_000, -60].map(formatMinutes)).toEqual([
    "0 min",
    "30 s",
    "12 min",
    "12 min 30 s",
    "1,500 min",
    "-1 min",
  ]);
});

test("ticks fall on round clock times at every zoom", () => {
  const labels = (from, to) => clockTicks(from, to, 5).map(formatClock);
  expect(labels(6 * HOUR + 100, 7 * HOUR + 100)).toEqual(["06:15", "06:30", "06:45", "07:00"]);
  expect(labels(17 * HOUR, 31 * HOUR)).toEqual(["18:00", "21:00", "00:00 +1d", "03:00 +1d", "06:00 +1d"]);
  expect(labels(0, 240 * HOUR)).toHaveLength(6);
});

test("times count from the line's clock, in the line's unit", () => {
  const words = vocabularyOf({ ...VALLEY, line: { ...VALLEY.line, unitSeconds: 60, clockSeconds: 5 * HOUR + 420 } });
  expect([words.time(3), words.span(1.5), words.minute]).toEqual(["05:10", "1 min 30 s", 1]);
  expect(words.ticks(0, 60, 3).map(words.time)).toEqual(["05:30", "06:00"]);
});

test("a line is a railway if trains run both ways, and a flow shop stays a shop", async () => {
  const flow = (await engine.read("2 5\n0 1 1 1 2 1 3 1 4 1\n0 2 1 2 2 2 3 2 4 2\n")).instance;
  const both = (await engine.read("2 5\n0 1 1 1 2 1 3 1 4 1\n4 2 3 2 2 2 1 2 0 2\n")).instance;
  expect(flow.line).toBeDefined();
  expect([VALLEY, both, flow, SMALL.instance].map(isRailway)).toEqual([true, true, false, false]);
  expect(vocabularyOf(both).time(90)).toBe("90");
});

test("a timetable's chart begins near its first departure, even soon after midnight", async () => {
  const { instance, schedule } = await solved("train,station,arrival,departure\nN,A,,00:30\nN,B,09:00,\n");
  expect(vocabularyOf(instance).time(horizonOf(instance, schedule).from)).toBe("00:29");
});

test("trains keep their colours when one is cancelled", async () => {
  const { instance } = await engine.whatIf(VALLEY, [{ kind: "cancel", job: 0 }]);
  expect(colorOf(instance, 0)).toBe(colorOf(VALLEY, 1));
});
