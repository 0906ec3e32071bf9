// What a delay of ten minutes changes on a line, and how fast: node tests/benchmarks/what_if.js [FILE]
import { readFileSync } from "node:fs";
import { createDuetime } from "../../dist/lib/index.js";
import { median } from "./measure.js";

/** The example "A day on the main line". */
const MAIN_LINE = { kind: "timetable", jobs: 60, machines: 100, seed: 7, hours: 12, doubleShare: 0.4 };
const MOST_DELAYS = 15;

const engine = createDuetime();
const [file] = process.argv.slice(2);
const instance = file ? (await engine.read(readFileSync(file, "utf8"))).instance : await engine.generate(MAIN_LINE);
const plan = await engine.solve(instance, { seconds: 2 });
const time = 600 / (instance.line.unitSeconds ?? 60);
const rows = [];
for (let job = 0; job < instance.jobs.length; job += Math.ceil(instance.jobs.length / MOST_DELAYS)) {
  const changes = [
    { kind: "now", time: instance.jobs[job].release },
    { kind: "delay", job, time },
  ];
  const start = performance.now();
  const { schedule } = await engine.whatIf(instance, changes, { repair: true, from: { changes: [], ...plan } });
  const ms = Math.round(performance.now() - start);
  const changed = new Set(instance.operations.job.filter((_, run) => schedule.starts[run] !== plan.starts[run]));
  rows.push({ train: instance.jobs[job].name, ms, changed: changed.size, added: schedule.value - plan.value });
}
const [ms, changed, added] = ["ms", "changed", "added"].map((key) => median(rows.map((row) => row[key])));
console.table([...rows, { train: "median", ms, changed, added }]);
await engine.close();
