// node tests/benchmarks/reading.js times the reading of large files, and the refusal of those past a limit.
// Each runs in a process of its own, so that its peak memory is its own.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync, zipSync } from "fflate";
import { createDuetime } from "../../dist/lib/index.js";

const FOLDER = fileURLToPath(new URL("../../build/reading/", import.meta.url));

async function readOne(path) {
  const duetime = createDuetime();
  await duetime.algorithms();
  const bytes = readFileSync(path);
  const started = performance.now();
  const outcome = await duetime.read(bytes).then(
    ({ instance }) => `${instance.operations.job.length} operations`,
    (error) => error.message.slice(0, 90),
  );
  const seconds = ((performance.now() - started) / 1000).toFixed(2);
  console.log(
    [(bytes.length / 1e6).toFixed(1), seconds, Math.round(process.resourceUsage().maxRSS / 1024), outcome].join(" | "),
  );
  duetime.close();
}

async function* sound(duetime, jobs) {
  const shop = await duetime.generate({ kind: "shop", jobs, machines: 1000, seed: 1 });
  const line = await duetime.generate({ kind: "line", jobs, machines: 1000, seed: 1 });
  const table = (await duetime.csv(shop, { form: "table" })).text;
  const standard = (await duetime.instanceText(shop, { form: "standard" })).text;
  const rows = standard.trim().split("\n").slice(1);
  const column = (side) =>
    rows.map((row) =>
      row
        .split(" ")
        .filter((_, at) => at % 2 === side)
        .map(Number),
    );
  yield ["JSON", await duetime.instanceJson(shop)];
  yield ["standard text", standard];
  yield ["table", table];
  yield ["table in gzip", gzipSync(Buffer.from(table))];
  yield ["typed form", (await duetime.instanceText(shop, { form: "typed" })).text];
  yield ["job_shop_lib", JSON.stringify({ machines_matrix: column(0), duration_matrix: column(1) })];
  yield ["Python", `jobs = [${rows.map((row) => `[${row.replace(/(\d+) (\d+) ?/g, "($1, $2), ")}]`).join(",\n")}]`];
  yield ["timetable", (await duetime.csv(line, { form: "timetable" })).text];
  yield ["link", await duetime.link(shop)];
}

function* excessive() {
  const filled = (start, piece) => start + piece.repeat((99e6 - start.length) / piece.length);
  const zeros = new Uint8Array(2e8);
  yield ["header of 2 billion jobs", "2000000000 10\n"];
  yield ["99 MB of pairs", filled("10 10\n", "0 1 ")];
  yield ["99 MB of rows", filled("job,machine,duration\n", "A,M,1\n")];
  yield ["99 MB of commas", filled("job,machine,duration\n", ",")];
  yield ["99 MB of line ends", filled("1 1", "\n")];
  yield ["99 MB of typed operations", filled("A: ", "M 1,")];
  yield ["99 MB of JSON operations", filled('{"jobs":[{"operations":[', '{"machine":1,"duration":1},')];
  yield ["99 MB of JSON numbers", filled('{"duration_matrix":[[', "1,")];
  yield ["99 MB of nesting", filled('{"a":', "[")];
  yield ["gzip of 200 MB", gzipSync(zeros)];
  yield ["zip of 200 MB", zipSync({ "a.txt": zeros })];
}

function measure(name, content) {
  writeFileSync(`${FOLDER}input`, content);
  // A child inherits its parent's peak memory, so a shell stands between them.
  const figures = execFileSync("sh", [
    "-c",
    '"$@"; :',
    "sh",
    process.execPath,
    fileURLToPath(import.meta.url),
    `${FOLDER}input`,
  ]);
  console.log(`| ${name} | ${String(figures).trim()} |`);
}

if (process.argv[2]) {
  await readOne(process.argv[2]);
} else {
  mkdirSync(FOLDER, { recursive: true });
  console.log("| Input | MB | Seconds | Peak MB | Outcome |\n| --- | --- | --- | --- | --- |");
  const duetime = createDuetime();
  for (const jobs of [100, 1000]) for await (const [name, content] of sound(duetime, jobs)) measure(name, content);
  duetime.close();
  for (const [name, content] of excessive()) measure(name, content);
}
