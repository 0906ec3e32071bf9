import { expect, test } from "vitest";
import { addRun, restoredRun, RunRecorder } from "../../web/solve/runs.ts";

const solution = (value, algorithm = "optimize", objective = "tardiness") => ({ algorithm, value, objective });
const run = (...values) => restoredRun(solution(...values).algorithm, solution(...values));
const values = (runs) => runs.map(({ schedule }) => schedule.value);

test("a run replaces worse ones of its algorithm and objective, and never the best", () => {
  expect(values([run(50), run(40)].reduce(addRun, []))).toEqual([40]);
  expect(values([run(40), run(50), run(45)].reduce(addRun, []))).toEqual([40, 45]);
  expect(values([run(90, "srt"), run(40), run(7, "optimize", "makespan")].reduce(addRun, []))).toEqual([90, 40, 7]);
});

test("the curve has a point for each improvement, and goes on where a continued run ended", () => {
  const first = new RunRecorder("optimize", null);
  first.record(solution(9), 0.1);
  first.record(solution(9), 0.2);
  const ended = first.record(solution(7), 2);
  const continued = new RunRecorder("optimize", ended).record(solution(6), 1);
  expect(continued.seconds).toBe(3);
  expect(continued.curve).toEqual([
    { seconds: 0.1, value: 9 },
    { seconds: 2, value: 7 },
    { seconds: 3, value: 6 },
  ]);
});

test("the curve of an improvement starts at the other algorithm's value", () => {
  const { curve } = new RunRecorder("optimize", run(90, "srt")).record(solution(40), 1);
  expect(curve.map(({ value }) => value)).toEqual([90, 40]);
});
