import type { Instance, Objective, Progress, Reading, Solution } from "../api/index.ts";
import { SHOP, type Vocabulary, vocabularyOf } from "../output/wording/vocabulary.ts";
import { capitalised, counted, hasDueDates, isWeighted } from "../output/wording/phrases.ts";
import { printable } from "./terminal.ts";

const MOST_ROWS = 50;

interface Words extends Vocabulary {
  readonly completion: string;
  readonly makespan: string;
}

/** Only a described line is spoken of as a railway. Numbers without a clock are plain, for scripts that read them. */
function wordsOf(instance: Instance): Words {
  const words = vocabularyOf(instance);
  const numbers = words.minute === null ? { time: String, span: String, total: String } : {};
  if (instance.line?.inferred === false)
    return { ...words, ...numbers, completion: "Arrival", makespan: "Last arrival" };
  return { ...SHOP, ...numbers, completion: "Completion", makespan: "Makespan" };
}

function valueIn(words: Words, objective: Objective, value: number): string {
  return objective === "makespan" ? words.time(value) : words.total(value);
}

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
  return `${format}: ${sizes.join(", ")}${hasDueDates(instance) ? "" : ", no due dates"}.`;
}

export function describeProgress(instance: Instance, { seconds, fraction, best }: Progress): string {
  const value = best ? `, best ${valueIn(wordsOf(instance), best.objective, best.value)}` : "";
  return `${seconds.toFixed(1)} s, ${Math.round(100 * fraction)}%${value}`;
}

export function describeSolution(instance: Instance, solution: Solution): string {
  const { jobs } = instance;
  const { optimal, lowerBound, completions, tardiness } = solution;
  const words = wordsOf(instance);
  const withQuality = (objective: Objective, value: number): string => {
    const quality = optimal
      ? "proved optimal"
      : lowerBound > 0 && `lower bound ${valueIn(words, objective, lowerBound)}`;
    return valueIn(words, objective, value) + (solution.objective === objective && quality ? ` (${quality})` : "");
  };
  const lateness = [
    [
      `${isWeighted(instance) ? "Weighted" : "Total"} ${words.tardiness}`,
      withQuality("tardiness", solution.totalTardiness),
    ],
    [`Late ${words.job}s`, `${solution.lateJobs} of ${jobs.length}`],
  ];
  const facts = [
    ["Instance", printable(instance.name)],
    ["Algorithm", `${solution.algorithm}, ${solution.seconds.toFixed(3)} s`],
    ...(solution.objective === "tardiness" || hasDueDates(instance) ? lateness : []),
    [words.makespan, withQuality("makespan", solution.makespan)],
  ];
  const header = [words.job, words.release, "Due", words.weight, words.completion, words.tardiness].map(capitalised);
  const rows = jobs
    .slice(0, MOST_ROWS)
    .map(({ name, release, due, weight }, job) => [
      printable(name),
      words.time(release),
      due === null ? "-" : words.time(due),
      String(weight),
      words.time(completions[job]),
      words.span(tardiness[job]),
    ]);
  return [
    ...facts.map(([label, value]) => label.padEnd(20) + value),
    "",
    ...table([header, ...rows]),
    ...(jobs.length > MOST_ROWS ? [`... and ${jobs.length - MOST_ROWS} more; --json prints them all.`] : []),
    "",
  ].join("\n");
}
