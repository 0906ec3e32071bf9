import { appendFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { createDuetime } from "../../dist/lib/index.js";
import { listInstances, open } from "./instances.js";
import { measure, measureDisplib } from "./measure.js";
import { measurePeer, peerCommand } from "./peers.js";
import { plot } from "./plot.js";
import { checkAgainstReference, readReferences } from "./reference.js";
import { instanceTable, losses, setTable, solverName } from "./report.js";

const HELP = `npm run bench -- [FOLDER | FILE | shop:NxM | line:NxM]... [options]

Runs solvers one at a time, checks every result, and prints tables. With no instances, it times SRT.
A file may be a DISPLIB problem; each family of those, such as nor2, is a set.
Memory is that of the whole process, so it is exact only for the first run.

  --solvers A,B      algorithms, cpsat-native, pyjobshop, or the peer's name; the default is optimize
  --peer NAME=COMMAND  another solver, run as COMMAND SECONDS INSTANCE.json
  --seconds S,T      time limits; each is a run of its own
  --objective NAME, --due-factor F, --iterations N, --seed N, --workers N (default 2)
  --reference FILE   best known values: JSPLIB's JSON, or a CSV with the columns instance, best, and proven or lower;
                     repeat the flag or use commas for several files
  --match PATTERN    only the instances whose name matches
  --repeat N         reports the median time of N runs
  --quick            every fifth instance for 0.5 s, for tuning
  --each             prints a row for each instance also in large sets
  --out FILE         appends a line of JSON for each run
  --plot FILE        draws each solver's gap against the time limit, as SVG`;

const SRT_SIZES = ["shop:20x20", "line:100x100", "line:100x1000"];
const TEXT = [
  "solvers",
  "peer",
  "seconds",
  "objective",
  "due-factor",
  "iterations",
  "seed",
  "workers",
  "match",
  "repeat",
  "out",
  "plot",
];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: Object.fromEntries([
    ...TEXT.map((name) => [name, { type: "string" }]),
    ["reference", { type: "string", multiple: true, default: [] }],
    ...["quick", "each", "help"].map((name) => [name, { type: "boolean" }]),
  ]),
});
if (flags.help) {
  console.log(HELP);
  process.exit(0);
}
if (positionals.length === 0) {
  positionals.push(...SRT_SIZES);
  flags.solvers ??= "srt";
  flags.repeat ??= "9";
}

const duetime = createDuetime();
const solvers = flags.solvers?.split(",") ?? [(await duetime.algorithms())[0].name];
const limits = flags.seconds?.split(",").map(Number) ?? [flags.quick ? 0.5 : undefined];
const options = {
  objective: flags.objective,
  iterations: flags.iterations && Number(flags.iterations),
  seed: Number(flags.seed ?? 1),
  workers: Number(flags.workers ?? 2),
};
const referenceFor = readReferences(flags.reference.flatMap((paths) => paths.split(",")));
const givenPeers = Object.fromEntries(flags.peer ? [flags.peer.split(/=(.*)/s)] : []);
const entries = listInstances(positionals)
  .filter(({ name }) => new RegExp(flags.match ?? "").test(name))
  .filter((_, index) => !flags.quick || index % 5 === 0);

const records = [];
for (const [index, entry] of entries.entries()) {
  const { instance, problem } = await open(duetime, entry, flags["due-factor"]);
  const objective = options.objective ?? (instance?.jobs.some(({ due }) => due !== null) ? "tardiness" : "makespan");
  const known = referenceFor(entry.name, objective);
  for (const solver of solvers) {
    const peer = givenPeers[solver] ?? peerCommand(solver, { ...options, objective });
    for (const limit of limits) {
      const run = { ...options, objective, algorithm: solver, seconds: limit };
      const repeat = Number(flags.repeat ?? 1);
      if (peer && problem) throw new Error(`${solver} takes no DISPLIB problem`);
      const measured = peer
        ? measurePeer(peer, await duetime.instanceJson(instance), { ...run, seconds: limit ?? 2 })
        : await (problem ? measureDisplib(duetime, problem, run, repeat) : measure(duetime, instance, run, repeat));
      const set = problem ? entry.name.replace(/_\d+$/, "") : entry.set;
      const record = { set, name: entry.name, solver, limit, ...known, ...measured };
      checkAgainstReference(record);
      records.push(record);
      if (flags.out) appendFileSync(flags.out, `${JSON.stringify(record)}\n`);
      console.error(`[${index + 1}/${entries.length}] ${entry.name}, ${solverName(record)}: ${record.value}`);
    }
  }
}

console.log(`\n${cpus()[0].model}, ${options.workers} workers, Node ${process.versions.node}\n`);
if (flags.each || records.length <= 40) console.log(`${instanceTable(records)}\n`);
console.log(setTable(records));
if (flags.plot) writeFileSync(flags.plot, plot(records));
if (losses(records).length > 0) console.log(`\nBetter than the first solver:\n${losses(records).join("\n")}`);
