// Best known values, and what they rule out.

import { readFileSync } from "node:fs";

/** Collections name objectives in their own way. A bound for one common order of the jobs does not bind Duetime. */
const OBJECTIVES = {
  total_tardiness: { objective: "tardiness" },
  total_weighted_tardiness: { objective: "tardiness" },
  permutation_makespan: { objective: "makespan", lower: undefined },
};

const numberIn = (cell) => (cell ? Number(cell) : undefined);

function readJsplib(text) {
  return JSON.parse(text).map(({ name, optimum, bounds }) => ({
    name,
    objective: "makespan",
    best: optimum ?? bounds?.upper,
    lower: optimum ?? undefined,
  }));
}

function readCsv(text) {
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => {
    const { instance, objective, lower, best, proven } = Object.fromEntries(header.map((name, at) => [name, row[at]]));
    const bound = proven === "1" ? best : lower;
    return { name: instance, objective, best: numberIn(best), lower: numberIn(bound), ...OBJECTIVES[objective] };
  });
}

/** Returns a look-up in which a row counts for its own objective, or for any if it names none. The least best wins. */
export function readReferences(paths) {
  const rows = paths.flatMap((path) => (path.endsWith(".json") ? readJsplib : readCsv)(readFileSync(path, "utf8")));
  return (name, objective) => {
    const fitting = rows.filter(
      (row) => row.name === name && (row.objective ?? objective) === objective && row.best !== undefined,
    );
    if (fitting.length === 0) return {};
    const best = Math.min(...fitting.map((row) => row.best));
    const lower = Math.max(...fitting.map((row) => row.lower ?? -Infinity));
    return { best, lower, proven: lower === best };
  };
}

export function checkAgainstReference({ name, value, lowerBound, best, lower }) {
  if (value !== null && value < lower) throw new Error(`${name}: ${value} is below the proved bound ${lower}`);
  if (lowerBound > best) throw new Error(`${name}: the bound ${lowerBound} is above the known value ${best}`);
}
