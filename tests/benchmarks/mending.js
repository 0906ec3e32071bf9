// How fast a shop's plan is mended, and how much of it changes: node tests/benchmarks/mending.js FILE...
import { readFileSync } from "node:fs";
import { createDuetime } from "../../dist/lib/index.js";
import { median } from "./measure.js";

/** Where in the plan the events happen, as shares of its operations that have begun. */
const MOMENTS = [0.2, 0.4, 0.6];
const SECONDS = 1;
const HOUR = { second: 3600, minute: 60, hour: 1, day: 0.042 };

const machinesOf = (instance, plan) => plan.machines ?? instance.operations.machine;

/** Each strikes the operation that is next to start, or its machine. */
function eventsAt(instance, plan, operation) {
  const hour = HOUR[instance.clock?.unit ?? "hour"];
  const now = plan.starts[operation];
  const [job, machine] = [instance.operations.job[operation], machinesOf(instance, plan)[operation]];
  const events = {
    "a breakdown of 4 h": { kind: "close", machine, from: now, to: now + 4 * hour },
    "a job 4 h late": { kind: "hold", job, time: now + 4 * hour },
    "a rush order": { kind: "rush", name: "Rush", like: job, release: now, due: now + 48 * hour, weight: 4 },
    "another machine": { kind: "machine", like: machine },
    ...(instance.machines[machine].hours && { "2 h more a day": { kind: "longer", machine, time: 2 * hour } }),
  };
  return Object.entries(events).map(([name, event]) => [name, [{ kind: "now", time: now }, event]]);
}

/** Of the operations that have not begun, the shares on another machine and at another time. */
function disturbance(instance, plan, variant, schedule) {
  const [planned, taken] = [machinesOf(instance, plan), machinesOf(variant.instance, schedule)];
  const open = [...plan.starts.keys()].filter((operation) => plan.starts[operation] >= variant.instance.now);
  const share = (isChanged) => open.filter(isChanged).length / open.length;
  return {
    moved: share((operation) => variant.baseMachines[taken[operation]] !== planned[operation]),
    retimed: share((operation) => schedule.starts[operation] !== plan.starts[operation]),
  };
}

const duetime = createDuetime();
const samples = new Map();
const record = (name, sample) => samples.set(name, [...(samples.get(name) ?? []), sample]);

for (const file of process.argv.slice(2)) {
  const { instance } = await duetime.read(readFileSync(file));
  const plan = await duetime.solve(instance, { seconds: SECONDS, workers: 2 });
  const inTime = [...plan.starts.keys()].sort((a, b) => plan.starts[a] - plan.starts[b]);
  const from = { ...plan, changes: [] };
  for (const moment of MOMENTS) {
    for (const [name, changes] of eventsAt(instance, plan, inTime[Math.floor(moment * inTime.length)])) {
      const start = performance.now();
      const variant = await duetime.whatIf(instance, changes, { from, repair: true });
      const ms = performance.now() - start;
      const kept = (await duetime.whatIf(instance, changes, { from })).schedule;
      const judged = (schedule) => ({
        ...disturbance(instance, plan, variant, schedule),
        saved: (kept.value - schedule.value) / Math.max(kept.value, 1),
      });
      record(name, { ms, ...judged(variant.schedule) });
      if (moment !== MOMENTS[0] || changes[1].kind !== "close") continue;
      const afresh = await duetime.solve(variant.instance, { from: variant.schedule, seconds: SECONDS, workers: 2 });
      record("a breakdown, planned afresh", { ms: 1000 * afresh.seconds, ...judged(afresh) });
    }
  }
}
duetime.close();

const percent = (rows, key) => Number(((100 * rows.reduce((sum, row) => sum + row[key], 0)) / rows.length).toFixed(1));
const summary = (rows) => ({
  cases: rows.length,
  "median ms": Math.round(median(rows.map(({ ms }) => ms))),
  "worst ms": Math.round(Math.max(...rows.map(({ ms }) => ms))),
  "% on another machine": percent(rows, "moved"),
  "% at another time": percent(rows, "retimed"),
  "% better than the old order": percent(rows, "saved"),
});
console.table(Object.fromEntries([...samples].map(([name, rows]) => [name, summary(rows)])));
