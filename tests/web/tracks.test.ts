import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { refusalOf } from "../../web/classroom/hand/wording.ts";
import { ledgerOf } from "../../web/classroom/why/wording.ts";
import { addRun, bestRun, restoredRun } from "../../web/solve/runs.ts";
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
