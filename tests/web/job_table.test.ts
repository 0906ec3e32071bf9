import { expect, test } from "vitest";
import { columnsOf, nextOrder, sortJobs } from "../../web/solve/schedule/job_table.ts";
import { plan } from "../output/fixtures.ts";

const { instance, schedule } = plan(1, [
  { name: "Job 10", bars: [[0, 0, 2]] },
  { name: "Job 9", due: 3, bars: [[0, 2, 4]] },
  { name: "Job 1", due: -1, bars: [[0, 4, 6]] },
]);
const columns = columnsOf(instance, schedule);

test("names sort as people count, and a job without a due date comes last", () => {
  expect(sortJobs(instance, columns, null)).toEqual([0, 1, 2]);
  expect(sortJobs(instance, columns, nextOrder(null, "Job"))).toEqual([2, 1, 0]);
  expect(sortJobs(instance, columns, nextOrder(null, "Due"))).toEqual([2, 1, 0]);
});

test("lateness sorts worst first, and a second click turns it round", () => {
  const order = nextOrder(null, "Late by");
  expect(sortJobs(instance, columns, order)).toEqual([2, 1, 0]);
  expect(sortJobs(instance, columns, nextOrder(order, "Late by"))).toEqual([0, 1, 2]);
});

test("columns that would say nothing are left out", () => {
  const plain = plan(1, [{ bars: [[0, 0, 2]] }]);
  expect(columnsOf(plain.instance, plain.schedule).map(({ label }) => label)).toEqual(["Done", "Start"]);
});
