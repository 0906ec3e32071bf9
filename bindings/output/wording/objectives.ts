/** All that the page, the command and the exports know of an objective. Nothing else asks which one it is. */

import type { Instance, Objective, Schedule } from "../../api/types.ts";
import { counted, hasDueDates, isWeighted, lateJobsOf } from "./phrases.ts";
import { vocabularyOf, type Vocabulary } from "./vocabulary.ts";

/**
 * A `moment` is a point in time, and a `signed` value a length of time that may be negative: each is the largest of the
 * jobs' figures. A `total` of time and a `count` of jobs are weighted sums.
 */
export type ValueKind = "moment" | "signed" | "total" | "count";

interface Names {
  /** Beside a value, and over a column. */
  readonly name: string;
  /** Within a sentence, if the name will not do. */
  readonly noun?: string;
  readonly meaning: string;
}

interface Wording extends Names {
  /** In a narrow list of choices, if the name is too long. */
  readonly choice?: string;
  /** Completes "No schedule …" before a lower bound, if "is below" will not do. */
  readonly beats?: string;
  /** For an instance with weights other than 1, if they count. */
  readonly weighted?: Names;
}

interface Description extends Record<Vocabulary["domain"], Wording> {
  readonly kind: ValueKind;
  /** Without them it is refused, or 0 for every schedule. */
  readonly needsDueDates: boolean;
}

export const OBJECTIVES: Readonly<Record<Objective, Description>> = {
  tardiness: {
    kind: "total",
    needsDueDates: true,
    shop: {
      choice: "Tardiness",
      name: "Total tardiness",
      meaning: "how late the jobs are, added up",
      weighted: { name: "Total weighted tardiness", meaning: "each job’s lateness times its weight, added up" },
    },
    railway: {
      choice: "Delay",
      name: "Total delay",
      meaning: "how late the trains are, added up",
      weighted: { name: "Total weighted delay", meaning: "each train’s delay times its priority, added up" },
    },
  },
  makespan: {
    kind: "moment",
    needsDueDates: false,
    shop: { name: "Makespan", meaning: "when the last job is done" },
    railway: { name: "Last arrival", meaning: "when the last train is in", beats: "ends before" },
  },
  "max-lateness": {
    kind: "signed",
    needsDueDates: true,
    shop: {
      choice: "Max. lateness",
      name: "Maximum lateness",
      meaning: "how late the worst job is; negative if early",
    },
    railway: { name: "Largest delay", meaning: "how late the worst train is; negative if early" },
  },
  "late-jobs": {
    kind: "count",
    needsDueDates: true,
    shop: {
      name: "Late jobs",
      noun: "number of late jobs",
      meaning: "how many are late, by however little",
      weighted: {
        name: "Weighted late jobs",
        noun: "weighted number of late jobs",
        meaning: "the weights of the late jobs, added up",
      },
    },
    railway: {
      name: "Late trains",
      noun: "number of late trains",
      meaning: "how many are late, by however little",
      weighted: {
        name: "Weighted late trains",
        noun: "weighted number of late trains",
        meaning: "the priorities of the late trains, added up",
      },
    },
  },
  "completion-time": {
    kind: "total",
    needsDueDates: false,
    shop: {
      choice: "Completions",
      name: "Total completion time",
      meaning: "when each job is done, added up",
      weighted: { name: "Weighted completion time", meaning: "completion times × weights, added up" },
    },
    railway: {
      choice: "Arrival times",
      name: "Total arrival time",
      meaning: "when each train is in, added up",
      weighted: { name: "Weighted arrival time", meaning: "arrival times × priorities, added up" },
    },
  },
};

export const OBJECTIVE_NAMES = Object.keys(OBJECTIVES) as readonly Objective[];

const KINDS = {
  moment: { isSum: false, isTime: true, least: 0, value: "end", difference: "span" },
  signed: { isSum: false, isTime: true, least: -Infinity, value: "span", difference: "span" },
  total: { isSum: true, isTime: true, least: 0, value: "total", difference: "total" },
  count: { isSum: true, isTime: false, least: 0, value: "count", difference: "count" },
} as const satisfies Record<ValueKind, object>;

/** An objective as it is spoken of for one instance. */
export interface ObjectiveWords extends Required<Omit<Wording, "weighted">> {
  readonly kind: ValueKind;
  /** Otherwise it is a maximum. */
  readonly isSum: boolean;
  /** Otherwise a clock's minutes do not apply to it. */
  readonly isTime: boolean;
  format(value: number): string;
  /** How far two values are apart. */
  formatDifference(difference: number): string;
}

export function objectiveWords(
  instance: Instance,
  objective: Objective,
  words = vocabularyOf(instance),
): ObjectiveWords {
  const { kind, [words.domain]: plain } = OBJECTIVES[objective];
  const { isSum, isTime, value, difference } = KINDS[kind];
  const names = plain.weighted && isWeighted(instance) ? plain.weighted : plain;
  const { name, meaning, noun = name.toLowerCase() } = names;
  const { choice = plain.name, beats = "is below" } = plain;
  const countsJobs = !isTime && names === plain;
  const formatDifference = countsJobs ? (jobs: number) => counted(jobs, words.job) : words[difference];
  return { kind, isSum, isTime, name, noun, meaning, choice, beats, format: words[value], formatDifference };
}

/** No schedule of any instance has a smaller value. */
export function leastValueOf(objective: Objective): number {
  return KINDS[OBJECTIVES[objective].kind].least;
}

/** Those that tell this instance's schedules apart, and the `chosen` one in any case. */
export function objectivesOf(instance: Instance, chosen?: Objective): Objective[] {
  const isDated = hasDueDates(instance);
  return OBJECTIVE_NAMES.filter((objective) => isDated || !OBJECTIVES[objective].needsDueDates || objective === chosen);
}

/** As in the engine: tardiness if any job has a due date, and otherwise the makespan. */
export function defaultObjective(instance: Instance): Objective {
  return objectivesOf(instance)[0];
}

export function formatValue(instance: Instance, objective: Objective, value: number): string {
  return objectiveWords(instance, objective).format(value);
}

/** "Total tardiness 42". */
export function totalOf(instance: Instance, { objective, value }: Schedule): string {
  const { name, format } = objectiveWords(instance, objective);
  return `${name} ${format(value)}`;
}

/** "2 of 6 jobs late", to stand beside the value. Null without due dates, and where the value has said it. */
export function latenessOf(instance: Instance, schedule: Schedule): string | null {
  const isSaid = OBJECTIVES[schedule.objective].kind === "count" && !isWeighted(instance);
  return hasDueDates(instance) && !isSaid ? lateJobsOf(instance, schedule) : null;
}

/** "3 better", "no change". */
export function changeOf(instance: Instance, objective: Objective, before: number, after: number): string {
  const amount = objectiveWords(instance, objective).formatDifference(Math.abs(after - before));
  return after === before ? "no change" : `${amount} ${after < before ? "better" : "worse"}`;
}

/** A bound far below the value tells the user nothing about how good the schedule is. */
const TELLING_BOUND = 0.5;

export const CANNOT_RUN = "This plan cannot run: a station has too few tracks";

/** What is known about better schedules, where anything is. Of a plan that cannot run, that is all there is to say. */
export function qualityOf(instance: Instance, schedule: Schedule): string | null {
  const { optimal, runnable, lowerBound, value, objective } = schedule;
  if (runnable === false) return CANNOT_RUN;
  if (optimal) return "Proved optimal";
  // A value that can be negative has no natural zero, so no share of it is "far".
  if (leastValueOf(objective) === 0 && lowerBound < value * TELLING_BOUND) return null;
  const { beats, format } = objectiveWords(instance, objective);
  return `No schedule ${beats} ${format(lowerBound)}`;
}
