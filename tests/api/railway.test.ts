import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

const { instance } = await duetime.read(readFileSync(new URL("../fixtures/samples/valley-line.csv", import.meta.url)));
const plan = await duetime.solve(instance);

test("a solved timetable, read back in either form, has no conflict", async () => {
  expect((await duetime.traffic(instance, plan)).conflictCount).toBeGreaterThan(0);
  for (const form of ["timetable", "printed-timetable"]) {
    const again = (await duetime.read((await duetime.csv(instance, { form, schedule: plan })).text)).instance;
    const { conflictCount, wished } = await duetime.traffic(again, plan);
    expect([conflictCount, wished]).toEqual([0, plan.starts]);
  }
});

test("changes travel in a link, with the base instance and the changed plan", async () => {
  const changes = [
    { kind: "delay", job: 1, time: 90 },
    { kind: "cancel", job: 0 },
    { kind: "slow", section: 1, factor: 1.5 },
    { kind: "double", section: 2 },
  ];
  const variant = await duetime.whatIf(instance, changes, { from: { changes: [], starts: plan.starts } });
  expect(variant.instance.jobs.map((job) => job.baseIndex)).toEqual([1, 2, 3]);
  const reading = await duetime.read(await duetime.link(instance, { changes, schedule: variant.schedule }));
  expect(reading.instance).toEqual(variant.instance);
  expect(reading.whatIf).toEqual({ base: instance, changes });
  expect(reading.schedule.starts).toEqual(variant.schedule.starts);
});

test("the ranking of second tracks agrees with solving each doubled line", async () => {
  const { sections, value, total } = await duetime.rankSecondTracks(instance, plan);
  expect([value, total, sections[0].section]).toEqual([1980, 5, 2]);
  for (const { section, saved } of sections) {
    const doubled = await duetime.whatIf(instance, [{ kind: "double", section }]);
    expect(saved).toBe(1980 - (await duetime.solve(doubled.instance, { algorithm: "exact" })).value);
  }
});
