export const sum = (values) => values.reduce((a, b) => a + b, 0);
const percent = (share) => (Number.isFinite(share) ? `${(100 * share).toFixed(2)}%` : "");
const duration = (seconds) => (seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`);

export function groupBy(records, key) {
  const groups = new Map();
  for (const record of records) groups.set(key(record), [...(groups.get(key(record)) ?? []), record]);
  return [...groups.values()];
}

/** Markdown, without the columns that are empty. */
function table(rows) {
  const columns = Object.keys(rows[0]).filter((column) => rows.some((row) => (row[column] ?? "") !== ""));
  const cells = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? "")))];
  const widths = columns.map((_, index) => Math.max(3, ...cells.map((row) => row[index].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return cells.map((row) => `| ${row.map((cell, index) => cell.padEnd(widths[index])).join(" | ")} |`).join("\n");
}

export const solverName = ({ solver, limit }) => (limit === undefined ? solver : `${solver}, ${limit} s`);

export function instanceTable(records) {
  return table(
    records.map((record) => ({
      Instance: record.name,
      Solver: solverName(record),
      Value: record.value === null ? "none" : `${record.value}${record.optimal ? " (proved)" : ""}`,
      Best: record.best,
      Gap: record.value === null ? "" : percent(record.value / record.best - 1),
      Time: duration(record.seconds),
      Memory: record.megabytes && `${record.megabytes} MB`,
    })),
  );
}

/** A gap is the summed value over the summed best, minus 1, on the instances that got a schedule. */
export function setTable(records) {
  const rows = groupBy(records, (record) => `${record.set} ${solverName(record)}`).map((group) => {
    const solved = group.filter((record) => record.value !== null);
    const known = solved.filter((record) => Number.isFinite(record.best));
    const positive = known.filter((record) => record.best > 0);
    const count = (test) => known.filter(test).length;
    return {
      Set: group[0].set,
      Solver: solverName(group[0]),
      Count: solved.length < group.length ? `${solved.length} of ${group.length}` : group.length,
      Sum: Number(sum(solved.map((record) => record.value)).toFixed(3)),
      Gap: percent(sum(known.map((record) => record.value)) / sum(known.map((record) => record.best)) - 1),
      "Mean gap": percent(sum(positive.map((record) => record.value / record.best - 1)) / positive.length),
      "Below, at, above best":
        known.length > 0
          ? [count((r) => r.value < r.best), count((r) => r.value === r.best), count((r) => r.value > r.best)].join(
              ", ",
            )
          : "",
      Proved: group.filter((record) => record.optimal).length,
      Longest: duration(Math.max(...group.map((record) => record.wall ?? record.seconds))),
    };
  });
  return table(rows);
}

/** Where another solver found a better value than the first one did. */
export function losses(records) {
  return groupBy(records, (record) => `${record.set} ${record.name}`).flatMap(([first, ...others]) =>
    others
      .filter((other) => other.solver !== first.solver && other.value !== null && other.value < first.value)
      .map((other) => `${first.name}: ${solverName(other)} ${other.value}, ${solverName(first)} ${first.value}`),
  );
}
