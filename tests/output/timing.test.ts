/** The few rules that the page keeps a form of its own for, held equal to the engine's. */

import { afterAll, expect, test } from "vitest";
import { endOf, readyTime, timetableOf } from "../../bindings/output/chart/timing.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { trackName } from "../../web/editor/timetable/line_grid.ts";
import { allConflicts } from "../../web/learn/model/conflicts.ts";
import { Shop } from "../../web/learn/model/shop.ts";

const engine = createDuetime();
afterAll(() => engine.close());

/** With dwells, timetabled departures, double track, a headway, and delays that have decimals. */
async function disturbedLine(seed: number) {
  const base = await engine.generate({ kind: "timetable", jobs: 9, machines: 6, seed, hours: 2, doubleShare: 0.3 });
  const { instance } = await engine.whatIf(base, [
    { kind: "headway", time: 30.1 },
    { kind: "slow", section: 1, factor: 1.333 },
    { kind: "delay", job: seed % 9, time: 400.7 },
  ]);
  const schedule = await engine.solve(instance, { algorithm: "fifo" });
  return { instance, schedule, traffic: await engine.traffic(instance, schedule) };
}

test.each([1, 2, 3, 4, 5])("line %i is timed, and has the conflicts, as in the engine", async (seed) => {
  const { instance, schedule, traffic } = await disturbedLine(seed);
  expect(schedule).toMatchObject(timetableOf(instance, schedule.starts));

  const alone = instance.jobs.flatMap(({ release, firstOperation, operationCount }) => {
    let after = release;
    return Array.from({ length: operationCount }, (_, step) => {
      const start = readyTime(instance, firstOperation + step, after);
      after = endOf(instance, firstOperation + step, start);
      return start;
    });
  });
  expect(alone).toEqual([...traffic.wished]);

  const pairs = (conflicts) => conflicts.map(({ first, second }) => `${first} ${second}`).sort();
  expect(traffic.conflictCount).toBeGreaterThan(0);
  expect(pairs(allConflicts(new Shop(instance, "tardiness"), traffic.wished))).toEqual(pairs(traffic.conflicts));
});

test("the editor names a section's tracks as the engine does", async () => {
  const line = { stations: ["A", "B", "C"], sections: [1, 2] };
  const { instance } = await engine.read(
    JSON.stringify({ line, jobs: [{ from: "A", operations: [{ to: "B", duration: 1 }] }] }),
  );
  const names = [trackName("A", "B", false), trackName("B", "C", true), trackName("C", "B", true)];
  expect(instance.machines.map(({ name }) => name)).toEqual(names);
});
