/** The sheets that a workbook has beside its schedule. */

import type { Instance, Objective, Schedule, Sheet } from "../../api/types.ts";
import { hasDueDates, objectiveName } from "../wording/phrases.ts";
import { isRailway, vocabularyOf } from "../wording/vocabulary.ts";

export type Rows = Sheet["rows"];
type Cell = Rows[number][number];

/** A plain number, unless there is a clock. */
function timeOf(instance: Instance, time: number): Cell {
  const words = vocabularyOf(instance);
  return words.minute === null ? time : words.time(time);
}

/** A row for each job, under its header. A delay is a number of minutes, so that it adds up. */
export function jobRows(instance: Instance, schedule: Schedule): Rows {
  const words = vocabularyOf(instance);
  const time = (value: number): Cell => timeOf(instance, value);
  const done = isRailway(instance) ? "arrival" : "completion";
  return [
    [words.job, words.release.toLowerCase(), "due", words.weight, done, inMinutes(instance, words.tardiness)],
    ...instance.jobs.map(({ name, release, due, weight }, job) => [
      name,
      time(release),
      due === null ? "" : time(due),
      weight,
      time(schedule.completions[job]),
      minutesOf(instance, schedule.tardiness[job]),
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
  const { objective, value, lowerBound, optimal } = schedule;
  const row = (label: string, of: Objective, figure: number): Cell[] =>
    of === "makespan" ? [label, timeOf(instance, figure)] : [inMinutes(instance, label), minutesOf(instance, figure)];
  const total = (of: Objective, figure: number): Cell[] => row(objectiveName(instance, of), of, figure);
  const lateness = [
    ...(objective === "tardiness" ? [] : [total("tardiness", schedule.totalTardiness)]),
    row(`Largest ${words.tardiness}`, "tardiness", schedule.largestTardiness),
    [`Late ${words.job}s`, schedule.lateJobs, `of ${instance.jobs.length}`],
  ];
  return [
    ["figure", "value", "note"],
    [...total(objective, value), optimal ? "the objective, proved optimal" : "the objective"],
    [...row("Lower bound", objective, lowerBound), "no schedule does better"],
    ...(hasDueDates(instance) ? lateness : []),
    ...(objective === "makespan" ? [] : [total("makespan", schedule.makespan)]),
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
