/** Counts, totals and verdicts in words, the same on the page, in the terminal and in exported files. */

import type { Instance, Objective, Schedule } from "../../api/types.ts";
import { formatNumber } from "./format.ts";
import { isRailway, vocabularyOf } from "./vocabulary.ts";

/** A bound far below the value tells the user nothing about how good the schedule is. */
const TELLING_BOUND = 0.5;

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function hasDueDates(instance: Instance): boolean {
  return instance.jobs.some((job) => job.due !== null);
}

export function isWeighted(instance: Instance): boolean {
  return instance.jobs.some((job) => job.weight !== 1);
}

export function objectiveName(instance: Instance, objective: Objective): string {
  if (objective === "makespan") return isRailway(instance) ? "Last arrival" : "Makespan";
  return `Total ${isWeighted(instance) ? "weighted " : ""}${vocabularyOf(instance).tardiness}`;
}

/** A makespan is a point in time, and a total tardiness a length of it. */
export function formatValue(instance: Instance, objective: Objective, value: number): string {
  return vocabularyOf(instance)[objective === "makespan" ? "time" : "total"](value);
}

/** "Total tardiness 42". */
export function totalOf(instance: Instance, { objective, value }: Schedule): string {
  return `${objectiveName(instance, objective)} ${formatValue(instance, objective, value)}`;
}

export function lateJobsOf(instance: Instance, { lateJobs }: Schedule): string {
  const { job } = vocabularyOf(instance);
  return lateJobs === 0 ? `No ${job} late` : `${formatNumber(lateJobs)} of ${counted(instance.jobs.length, job)} late`;
}

/** What is known about better schedules, where anything is. */
export function qualityOf(instance: Instance, { optimal, lowerBound, value, objective }: Schedule): string | null {
  if (optimal) return "Proved optimal";
  if (lowerBound < value * TELLING_BOUND) return null;
  const beats = objective === "makespan" && isRailway(instance) ? "ends before" : "is below";
  return `No schedule ${beats} ${formatValue(instance, objective, lowerBound)}`;
}

const NO_BREAK_SPACE = "\u00a0";

export function unbroken(text: string): string {
  return text.replaceAll(" ", NO_BREAK_SPACE);
}

export function sizeOf(instance: Instance): string {
  const { jobs, machines, operations, line } = instance;
  const words = vocabularyOf(instance);
  const doubled = line?.sections.filter(({ forward, backward }) => forward !== backward).length ?? 0;
  const parts = [
    counted(jobs.length, words.job),
    // A double-track section is two machines.
    counted(line && isRailway(instance) ? line.sections.length : machines.length, words.machine),
    line?.inferred === false
      ? doubled > 0 && `${formatNumber(doubled)} double`
      : counted(operations.job.length, words.operation),
  ];
  return parts.flatMap((part) => (part ? unbroken(part) : [])).join(", ");
}

export function operationName({ jobs, machines, operations }: Instance, operation: number): string {
  return `${jobs[operations.job[operation]].name} on ${machines[operations.machine[operation]].name}`;
}
