/** The independent check must refuse each kind of wrong plan, and accept what the engine makes of the wider model. */

import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { valueOf, verify } from "../support/verify.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

const planOf = (...jobs) => ({ objective: "makespan", jobs: jobs.map((operations) => ({ operations })) });

const SHOP = {
  now: 9,
  machines: [
    { name: "Lathe 1", group: "Lathe", hours: { period: 24, open: [[8, 16]] }, closed: [[32, 34]] },
    { name: "Oven", hours: { period: 24, open: [[22, 30]] }, pauses: false, setup: 2, family: "cold", attached: true },
  ],
  jobs: [
    {
      name: "A",
      operations: [
        { machine: "Lathe 1", duration: 2, start: 8 },
        { machine: "Lathe", duration: 7 },
        { options: [{ machine: "Oven", duration: 7 }] },
      ],
    },
  ],
};
const SHOP_PLAN = [
  { machine: "Lathe 1", start: 8, end: 10 },
  { machine: "Lathe 1", start: 10, end: 35 },
  { machine: "Oven", setupStart: 46, start: 70, end: 77 },
];

test("the check accepts a plan with a pause, a closure, a setup and a night shift", () => {
  expect(valueOf(SHOP, planOf(SHOP_PLAN))).toBe(77);
});

test.each([
  [0, { start: 9, end: 11 }, "began at 8"],
  [1, { end: 33 }, "ends at 35"],
  [1, { machine: "Oven" }, "may not take Oven"],
  [1, { start: 11, end: 36 }, "could start at 10"],
  [2, { start: 48, end: 55 }, "closed time"],
  [2, { start: 46, end: 53 }, "before Oven can take it"],
  [2, { setupStart: 22 }, "setupStart"],
])("the check refuses operation %i with %j", (step, change, message) => {
  expect(() => valueOf(SHOP, planOf(SHOP_PLAN.with(step, { ...SHOP_PLAN[step], ...change })))).toThrow(message);
});

const train = (from, machines) => ({
  name: from,
  from,
  operations: machines.map((machine) => ({ machine, duration: 5 })),
});
const lineWith = (tracks) => ({
  line: {
    stations: [{ name: "A" }, { name: "B", tracks }, { name: "C" }],
    sections: [{ machines: ["AB"] }, { machines: ["BC"] }],
  },
  jobs: [train("A", ["AB", "BC"]), train("C", ["BC", "AB"])],
});

test("the check lets trains meet only where there are two tracks, and be held outside a station", () => {
  const meet = planOf([{ start: 0 }, { start: 5 }], [{ start: 0 }, { start: 5 }]);
  expect(valueOf(lineWith(2), meet)).toBe(10);
  expect(() => valueOf(lineWith(1), meet)).toThrow("no room at 5");
  expect(valueOf(lineWith(1), { ...meet, runnable: false })).toBe(10);
  expect(() => valueOf(lineWith(2), { ...meet, runnable: false })).toThrow("fits the tracks");
  const held = planOf([{ start: 0, end: 7 }, { start: 7 }], [{ start: 12 }, { start: 17 }]);
  expect(valueOf(lineWith(1), held)).toBe(22);
  expect(() => valueOf(lineWith(undefined), held)).toThrow("ends at 5");
});

test.each(["machine-shop", "paint-line", "tool-room"])("plans for %s pass the check", async (name) => {
  const { instance } = await duetime.read(readFileSync(`examples/${name}.txt`));
  const stated = JSON.parse(await duetime.instanceJson(instance));
  for (const algorithm of ["optimize", "exact", "srt", "shifting-bottleneck", "edd"]) {
    const solution = await duetime.solve(instance, { algorithm, seconds: 0.1, workers: 1 });
    expect(verify(stated, JSON.parse(await duetime.resultJson(instance, solution)))).toBe(solution.value);
  }
});
