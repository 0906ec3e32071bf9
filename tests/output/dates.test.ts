import { expect, test } from "vitest";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import { SMALL } from "./fixtures.ts";

const wordsIn = (unit, start = "2026-03-05T00:00") => vocabularyOf({ ...SMALL.instance, clock: { start, unit } });

test("a moment has its weekday and date, and its year only if that is another", () => {
  const { time } = wordsIn("hour", "2026-12-30T08:00");
  expect([0, 6.5, 0.333, 48].map(time)).toEqual([
    "Wed 30 Dec 08:00",
    "Wed 30 Dec 14:30",
    "Wed 30 Dec 08:20",
    "Fri 1 Jan 2027 08:00",
  ]);
  expect(wordsIn("day").time(1)).toBe("Fri 6 Mar");
  expect(time(1e14)).toBe("100,000,000,000,000");
});

test("the night when clocks go forward has 24 hours too", () => {
  expect(wordsIn("hour", "2026-03-28T12:00").time(24)).toBe("Sun 29 Mar 12:00");
});

test("what ends at midnight belongs to the day before", () => {
  const { end, stretch } = wordsIn("hour");
  expect([48, 49].map(end)).toEqual(["Fri 6 Mar 24:00", "Sat 7 Mar 01:00"]);
  expect(stretch(8, 24)).toBe("Thu 5 Mar 08:00 to 24:00");
  expect(stretch(24, 24)).toBe("Fri 6 Mar 00:00 to 00:00");
  expect(stretch(15, 33)).toBe("Thu 5 Mar 15:00 to Fri 6 Mar 09:00");
});

test("lateness is in days and hours, and work in hours", () => {
  const { span, brief, work } = wordsIn("minute");
  expect([3605, 45, 0, -90, 0.5].map(span)).toEqual(["2 d 12 h 5 min", "45 min", "0", "-1 h 30 min", "30 s"]);
  expect([3659, 1445, 95, 0].map(brief)).toEqual(["2 d 12 h", "1 d", "1 h 35 min", "0"]);
  expect(work(1830)).toBe("30 h 30 min");
});
