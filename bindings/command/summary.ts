import type { Instance, Progress, Reading, Solution } from "../api/index.ts";
import { counted } from "../chart/wording.ts";
import { printable } from "./terminal.ts";

const MOST_ROWS = 50;

function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join("  "),
  );
}

export function describeReading({ instance, format }: Reading): string {
  const { jobs, machines, operations, line } = instance;
  if (line && !line.inferred)
    return `${format}: ${counted(jobs.length, "train")}, ${counted(line.stations.length, "station")}.`;
  const sizes = [
    counted(jobs.length, "job"),
    counted(machines.length, "machine"),
    counted(operations.job.length, "operation"),
  ];
  return `${format}: ${sizes.join(", ")}${jobs.every((job) => job.due === null) ? ", no due dates" : ""}.`;
}

export function describeProgress({ seconds, fraction, best }: Progress): string {
  return `${seconds.toFixed(1)} s, ${Math.round(100 * fraction)}%${best ? `, best ${best.value}` : ""}`;
}

export function describeSolution(instance: Instance, solution: Solution): string {
  const { jobs } = instance;
  const weighted = jobs.some((job) => job.weight !== 1);
  const quality = solution.optimal ? "proved optimal" : solution.lowerBound > 0 && `lower bound ${solution.lowerBound}`;
  const withQuality = (objective: string, value: number): string =>
    solution.objective === objective && quality ? `${value} (${quality})` : String(value);
  const facts = [
    ["Instance", printable(instance.name)],
    ["Algorithm", `${solution.algorithm}, ${solution.seconds.toFixed(3)} s`],
    ["Makespan", withQuality("makespan", solution.makespan)],
  ];
  if (solution.objective === "tardiness" || jobs.some((job) => job.due !== null)) {
    facts.splice(
      2,
      0,
      [weighted ? "Weighted tardiness" : "Total tardiness", withQuality("tardiness", solution.totalTardiness)],
      ["Late jobs", `${solution.lateJobs} of ${jobs.length}`],
    );
  }
  const rows = jobs.slice(0, MOST_ROWS).map((job, index) => {
    const figures = [job.release, job.due ?? "-", job.weight, solution.completions[index], solution.tardiness[index]];
    return [printable(job.name), ...figures.map(String)];
  });
  return [
    ...facts.map(([label, value]) => label.padEnd(20) + value),
    "",
    ...table([["Job", "Release", "Due", "Weight", "Completion", "Tardiness"], ...rows]),
    ...(jobs.length > MOST_ROWS ? [`... and ${jobs.length - MOST_ROWS} more; --json prints them all.`] : []),
    "",
  ].join("\n");
}
