import { expect, test } from "vitest";
import { detailsOf } from "../../web/chart/details.ts";
import { formatSeconds } from "../../web/solve/wording.ts";
import { lateJobsOf, sizeOf } from "../../bindings/output/wording/phrases.ts";
import { qualityOf } from "../../bindings/output/wording/objectives.ts";
import { plan, SMALL } from "../output/fixtures.ts";

test("a bound is told only where it says something, and optimality only when proved", () => {
  expect(qualityOf(SMALL.instance, { objective: "tardiness", value: 40, lowerBound: 40, optimal: true })).toBe(
    "Proved optimal",
  );
  expect(qualityOf(SMALL.instance, { objective: "tardiness", value: 40, lowerBound: 39, optimal: false })).toBe(
    "No schedule is below 39",
  );
  expect(qualityOf(SMALL.instance, { objective: "tardiness", value: 40, lowerBound: 3, optimal: false })).toBeNull();
  expect(qualityOf(SMALL.instance, { objective: "tardiness", value: 40, lowerBound: 0, optimal: false })).toBeNull();
});

test("details give the times, the wait and the job's fate", () => {
  expect(detailsOf(SMALL.instance, SMALL.schedule, 0)).toEqual({
    job: 0,
    title: "Chair on M1",
    lines: ["Step 1 of 2: 3 to 6, takes 3", "Waited 3"],
    verdict: "Job done at 10, due at 7: 3 late",
    isLate: true,
  });
  expect(detailsOf(SMALL.instance, SMALL.schedule, 3).verdict).toBe("Job done at 5, due at 9: on time");
});

test("counts and times read as English", () => {
  expect(sizeOf(plan(1, [{ bars: [[0, 0, 1]] }]).instance)).toMatch(/^1\sjob, 1\smachine, 1\soperation$/);
  expect(lateJobsOf(SMALL.instance, SMALL.schedule)).toBe("1 of 2 jobs late");
  expect([0.0002, 0.0421, 0.9999, 2.04].map(formatSeconds)).toEqual(["under 1 ms", "42 ms", "1.0 s", "2.0 s"]);
});
