import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { refusalOf } from "../../web/classroom/hand/wording.ts";
import { ledgerOf } from "../../web/classroom/why/wording.ts";
import { addRun, bestRun, restoredRun } from "../../web/solve/runs.ts";
import { baselineText, linkedVariation } from "../../web/what_if/baseline_link.ts";
import { linkOf, move, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

test("a plan that can run is better than any that cannot", () => {
  const [jammed, fitted] = [false, true].map((runnable) =>
    restoredRun("optimize", { objective: "tardiness", value: runnable ? 9 : 1, runnable }),
  );
  expect(addRun([jammed], fitted)).toEqual([fitted]);
  expect(bestRun([jammed, fitted], "optimize", "tardiness")).toBe(fitted);
});

test("a move into a deadlock is refused by name, and a wait for a track is told and outlasts a link", async () => {
  const page = await visitWith(engine, "#example=deadlock");
  const { work, shown } = page.state;
  const { instance } = work;
  const lines = [];
  const causes = [];
  for (const operation of instance.operations.job.keys()) {
    for (const shift of [-1, 1]) {
      page.solving.showRun(shown);
      await move(page, operation, shift);
      const { schedule } = page.state.shown;
      if (page.state.move) causes.push(refusalOf(instance, schedule, page.state.move).cause);
      if (!schedule.holds) continue;
      expect((await engine.read(await linkOf(page))).schedule.ends).toEqual(schedule.ends);
      for (const job of instance.jobs.keys())
        lines.push(
          ...ledgerOf(instance, { job, schedule, explanation: await engine.explain(instance, schedule, job) }),
        );
    }
  }
  expect(causes.join()).toMatch(/Railcar[^.]* would block each other/);
  expect(lines.map(({ text }) => text)).toContain("Waited for a track at Kiln");
});

test("a link holds a compared plan in which a train is held", async () => {
  const { instance } = (await visitWith(engine, "#example=deadlock&algorithm=fifo")).state.work;
  // Local must wait for a track at Kiln. Here it does so at the entrance.
  const held = await engine.evaluate(instance, {
    starts: Float64Array.of(0, 30, 39, 9, 22, 31, 14, 38, 51),
    holds: Float64Array.of(0, 0, 0, 0, 0, 0, 6, 0, 0),
  });
  const baseline = { run: restoredRun("optimize", held), traffic: await engine.traffic(instance, held) };
  const settings = { page: { was: baselineText({ base: instance, baseline }) } };
  const link = await engine.link(instance, { changes: [{ kind: "delay", job: 2, time: 60 }], settings });
  const variation = await linkedVariation(engine, await engine.read(link), new AbortController().signal);
  expect(variation.baseline.run.schedule).toMatchObject({ holds: held.holds, ends: held.ends, runnable: true });
  expect(held.ends[6]).toBe(30);
});
