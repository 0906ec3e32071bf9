import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** Each folder is a set. `shop:20x20` and `line:100x1000` name generated instances. */
export function listInstances(paths) {
  return paths.flatMap((path) => {
    const [, kind, jobs, machines] = /^(shop|line):(\d+)x(\d+)$/.exec(path) ?? [];
    if (kind) return { set: "generated", name: path, recipe: { kind, jobs: +jobs, machines: +machines, seed: 1 } };
    if (!statSync(path).isDirectory()) return { set: basename(dirname(path)), name: basename(path, ".json"), path };
    return listInstances(
      readdirSync(path)
        .sort(inNaturalOrder)
        .map((name) => join(path, name)),
    );
  });
}

export async function load(duetime, { path, recipe }, dueFactor) {
  return recipe ? duetime.generate(recipe) : (await duetime.read(readFileSync(path), { dueFactor })).instance;
}

/** Best known values by instance name: a CSV with `instance`, `best` and `proven`, or JSPLIB's instances.json. */
export function readReference(path) {
  if (!path) return new Map();
  const text = readFileSync(path, "utf8");
  if (path.endsWith(".json")) {
    const entry = ({ name, optimum, bounds }) => [name, { best: optimum ?? bounds?.upper, proven: optimum !== null }];
    return new Map(JSON.parse(text).map(entry));
  }
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const cell = (row, column) => row[header.indexOf(column)];
  return new Map(
    rows.map((row) => [
      cell(row, "instance"),
      { best: Number(cell(row, "best")), proven: cell(row, "proven") === "1" },
    ]),
  );
}
