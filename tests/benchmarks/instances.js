import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** Each folder is a set. `shop:20x20` and `line:100x1000` name generated instances. */
export function listInstances(paths) {
  return paths.flatMap((path) => {
    const [, kind, jobs, machines] = /^(shop|line):(\d+)x(\d+)$/.exec(path) ?? [];
    if (kind) return { set: "generated", name: path, recipe: { kind, jobs: +jobs, machines: +machines, seed: 1 } };
    const name = basename(path).replace(/\.json(\.gz)?$/, "");
    if (!statSync(path).isDirectory()) return { set: basename(dirname(path)), name, path };
    return listInstances(
      readdirSync(path)
        .sort(inNaturalOrder)
        .map((name) => join(path, name)),
    );
  });
}

/** For a DISPLIB problem it gives `{ problem }`, and else `{ instance }`. */
export async function open(duetime, { path, recipe }, dueFactor) {
  return recipe ? { instance: await duetime.generate(recipe) } : duetime.open(readFileSync(path), { dueFactor });
}
