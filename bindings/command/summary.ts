import type { Instance, Objective, Progress, Reading, Solution } from "../api/index.ts";
import { SHOP, timeWords, vocabularyOf, type Vocabulary } from "../output/wording/vocabulary.ts";
import { capitalised, counted, hasDueDates } from "../output/wording/phrases.ts";
import { printable } from "./terminal.ts";
import { leastValueOf, OBJECTIVES, objectiveWords } from "../output/wording/objectives.ts";

export const MOST_ROWS = 50;

/** Labels of facts take this room at least. */
export const LABEL_WIDTH = 20;

/** Only a described line is spoken of as a railway. Numbers without a clock are plain, for scripts that read them. */
function wordsOf(instance: Instance): Vocabulary {
  const words = vocabularyOf(instance);
  const numbers = words.minute === null ? { ...timeWords(String, String), total: String } : {};
  return { ...(instance.line?.inferred === false || words.dates ? words : SHOP), ...numbers, count: String };
}

export function table(rows: string[][]): string[] {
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
  const value = best ? `, best ${objectiveWords(instance, best.objective, wordsOf(instance)).format(best.value)}` : "";
  return `${seconds.toFixed(1)} s, ${Math.round(100 * fraction)}%${value}`;
}

/** By label. Scripts read these lines, so the usual ones stay whatever the objective, and any other comes after them. */
function figuresOf(instance: Instance, solution: Solution, words: Vocabulary): Map<string, string> {
  const { objective, optimal, lowerBound, value } = solution;
  const figure = (of: Objective, amount: number): [label: string, text: string] => {
    const { name, format } = objectiveWords(instance, of, words);
    return [name.replace("Total weighted", "Weighted"), format(amount)];
  };
  const lateness: [string, string][] = [
    figure("tardiness", solution.totalTardiness),
    [`Late ${words.job}s`, `${solution.lateJobs} of ${instance.jobs.length}`],
  ];
  const isDated = hasDueDates(instance) || OBJECTIVES[objective].needsDueDates;
  const figures = new Map([...(isDated ? lateness : []), figure("makespan", solution.makespan)]);
  const [label, text] = figure(objective, value);
  const bound = lowerBound > leastValueOf(objective) && `lower bound ${figure(objective, lowerBound)[1]}`;
  const quality = optimal ? "proved optimal" : bound;
  return figures.set(label, (figures.get(label) ?? text) + (quality ? ` (${quality})` : ""));
}

export function describeSolution(instance: Instance, solution: Solution): string {
  const { jobs } = instance;
  const { completions, tardiness } = solution;
  const words = wordsOf(instance);
  const facts = [
    ["Instance", printable(instance.name)],
    ["Algorithm", `${solution.algorithm}, ${solution.seconds.toFixed(3)} s`],
    ...figuresOf(instance, solution, words),
    ...(solution.runnable === false ? [["Runnable", "no: a station has too few tracks, so this plan cannot run"]] : []),
  ];
  const width = Math.max(LABEL_WIDTH, ...facts.map(([label]) => label.length + 2));
  const header = [words.job, words.release, "Due", words.weight, words.completion, words.tardiness].map(capitalised);
  const rows = jobs
    .slice(0, MOST_ROWS)
    .map(({ name, release, due, weight }, job) => [
      printable(name),
      words.time(release),
      due === null ? "-" : words.end(due),
      String(weight),
      words.end(completions[job]),
      words.span(tardiness[job]),
    ]);
  return [
    ...facts.map(([label, value]) => label.padEnd(width) + value),
    "",
    ...table([header, ...rows]),
    ...(jobs.length > MOST_ROWS ? [`... and ${jobs.length - MOST_ROWS} more; --json prints them all.`] : []),
    "",
  ].join("\n");
}
