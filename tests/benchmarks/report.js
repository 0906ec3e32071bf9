const sum = (values) => values.reduce((a, b) => a + b, 0);
const percent = (share) => (Number.isFinite(share) ? `${(100 * share).toFixed(2)}%` : "");
const duration = (seconds) => (seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`);

/** Dividing by at least 100 keeps an instance whose best value is near 0 from deciding a mean. */
const gapOf = ({ value, best }) => (value - best) / Math.max(best, 100);
export const meanGap = (records) => sum(records.map(gapOf)) / records.length;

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
      Gap: record.value === null ? "" : percent(gapOf(record)),
      Time: duration(record.seconds),
      Memory: record.megabytes && `${record.megabytes} MB`,
    })),
  );
}

/** Gaps and counts are of the instances that got a schedule and have a best known value. */
export function setTable(records) {
  const rows = groupBy(records, (record) => `${record.set} ${solverName(record)}`).map((group) => {
    const solved = group.filter((record) => record.value !== null);
    const known = solved.filter((record) => Number.isFinite(record.best));
    const count = (test) => known.filter(test).length;
    return {
      Set: group[0].set,
      Solver: solverName(group[0]),
      Count: solved.length < group.length ? `${solved.length} of ${group.length}` : group.length,
      Sum: Number(sum(solved.map((record) => record.value)).toFixed(3)),
      "Below, at, above best":
        known.length > 0
          ? [count((r) => r.value < r.best), count((r) => r.value === r.best), count((r) => r.value > r.best)].join(
              ", ",
            )
          : "",
      "Mean gap": percent(meanGap(known)),
      "Worst gap": percent(Math.max(...known.map(gapOf))),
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
