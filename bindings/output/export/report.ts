/** The sheets that a workbook has beside its schedule. */

import type { Instance, Objective, Schedule, Worksheet } from "../../api/types.ts";
import { hasDueDates } from "../wording/phrases.ts";
import { vocabularyOf } from "../wording/vocabulary.ts";
import { CANNOT_RUN, objectivesOf, objectiveWords } from "../wording/objectives.ts";

export type Rows = Worksheet["rows"];
type Cell = Rows[number][number];

const MOST_NOTE_COLUMNS = 60;

/** A plain number, unless there is a clock. */
function timeOf(instance: Instance, time: number): Cell {
  const words = vocabularyOf(instance);
  if (words.dates) return new Date(1000 * words.dates.secondsOf(time));
  return words.minute === null ? time : words.time(time);
}

/** A row for each job, under its header. A delay is a number of minutes, so that it adds up. */
export function jobRows(instance: Instance, schedule: Schedule): Rows {
  const words = vocabularyOf(instance);
  const time = (value: number): Cell => timeOf(instance, value);
  const { dates } = words;
  const ownNotes = instance.jobs.map(({ notes = [] }) => notes.filter(({ step }) => step === undefined));
  const headings = [...new Set(ownNotes.flat().map(({ heading }) => heading))].slice(0, MOST_NOTE_COLUMNS);
  return [
    [
      words.job,
      words.release.toLowerCase(),
      "due",
      words.weight,
      words.completion,
      inMinutes(instance, words.tardiness),
      ...(dates ? ["late by"] : []),
      ...headings,
    ],
    ...instance.jobs.map(({ name, release, due, weight }, job) => [
      name,
      time(release),
      due === null ? "" : time(due),
      weight,
      time(schedule.completions[job]),
      minutesOf(instance, schedule.tardiness[job]),
      ...(dates ? [schedule.tardiness[job] > 0 ? dates.span(schedule.tardiness[job]) : ""] : []),
      ...headings.map((heading) => ownNotes[job].find((note) => note.heading === heading)?.text ?? ""),
    ]),
  ];
}

function inMinutes(instance: Instance, label: string): string {
  return vocabularyOf(instance).minute === null ? label : `${label} (min)`;
}

function minutesOf(instance: Instance, length: number): number {
  const { minute } = vocabularyOf(instance);
  return minute === null ? length : Math.round((100 * length) / minute) / 100;
}

/** With a header and a figure under it, the reader knows the sheet for a table of something else, and passes it over. */
export function summaryRows(instance: Instance, schedule: Schedule, method: string): Rows {
  const words = vocabularyOf(instance);
  const { objective, value, values, lowerBound, optimal } = schedule;
  const row = (of: Objective, figure: number, label = objectiveWords(instance, of).name): Cell[] => {
    const { kind, isTime } = objectiveWords(instance, of);
    if (kind === "moment") return [label, timeOf(instance, figure)];
    return isTime ? [inMinutes(instance, label), minutesOf(instance, figure)] : [label, figure];
  };
  const dated = (...rows: Cell[][]): Cell[][] => (hasDueDates(instance) ? rows : []);
  const figures = [
    [...row(objective, value), optimal ? "the objective, proved optimal" : "the objective"],
    [...row(objective, lowerBound, "Lower bound"), "no schedule does better"],
    ...dated([`Late ${words.job}s`, schedule.lateJobs, `of ${instance.jobs.length}`]),
    ...objectivesOf(instance).map((of) => row(of, values[of] ?? NaN)),
    ...dated(row("tardiness", schedule.largestTardiness, `Largest ${words.tardiness}`)),
  ];
  return [
    ["figure", "value", "note"],
    ...(schedule.runnable === false ? [["Runnable", "no", CANNOT_RUN]] : []),
    // A figure that has the name of an earlier one says the same, or less.
    ...figures.filter(([label], at) => figures.findIndex(([other]) => other === label) === at),
    ["Instance", instance.name],
    ["Algorithm", method],
    ...(instance.line?.unitSeconds
      ? [["Unit", unitOf(instance.line.unitSeconds), "of times that are plain numbers"]]
      : []),
  ];
}

function unitOf(seconds: number): string {
  return { 1: "seconds", 60: "minutes", 3600: "hours" }[seconds] ?? `units of ${seconds} seconds`;
}
