/** Counts and sizes in words, the same on the page, in the terminal and in exported files. */

import type { Decisions, Instance, Schedule } from "../../api/types.ts";
import { machineNameOf } from "../choices.ts";
import { formatNumber } from "./format.ts";
import { isRailway, vocabularyOf } from "./vocabulary.ts";

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const MOST_ALTERNATIVES = 4;

/** "A, B or C". A long list ends in "or 5 more". */
export function eitherOf(names: readonly string[]): string {
  const kept = MOST_ALTERNATIVES - 1;
  const listed = names.length > MOST_ALTERNATIVES ? [...names.slice(0, kept), `${names.length - kept} more`] : names;
  return [listed.slice(0, -1).join(", "), listed.at(-1)].filter(Boolean).join(" or ");
}

export function hasDueDates(instance: Instance): boolean {
  return instance.jobs.some((job) => job.due !== null);
}

export function hasSetups({ machines }: Instance): boolean {
  return machines.some(({ setup = 0, setups = [] }) => setup > 0 || setups.some(({ time }) => time > 0));
}

export function isWeighted(instance: Instance): boolean {
  return instance.jobs.some((job) => job.weight !== 1);
}

export function lateJobsOf(instance: Instance, { lateJobs }: Schedule): string {
  const { job } = vocabularyOf(instance);
  return lateJobs === 0 ? `No ${job} late` : `${formatNumber(lateJobs)} of ${counted(instance.jobs.length, job)} late`;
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

export function operationName(instance: Instance, schedule: Decisions, operation: number): string {
  return `${instance.jobs[instance.operations.job[operation]].name} on ${machineNameOf(instance, schedule, operation)}`;
}
