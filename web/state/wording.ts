import type { Instance, Objective, Schedule } from "../../bindings/api/types.ts";
import { formatNumber } from "../../bindings/output/chart/format.ts";
import { isRailway, vocabularyOf } from "../../bindings/output/chart/vocabulary.ts";
import { capitalised, counted, isWeighted } from "../../bindings/output/chart/wording.ts";
import type { Run } from "./solving/runs.ts";
import { isOnTour, type State } from "./state.ts";

export { capitalised, counted, formatValue, isWeighted, lateJobsOf } from "../../bindings/output/chart/wording.ts";
export { objectiveName, qualityOf, totalOf } from "../../bindings/output/chart/wording.ts";

const NO_BREAK_SPACE = "\u00a0";

export function unbroken(text: string): string {
  return text.replaceAll(" ", NO_BREAK_SPACE);
}

/** What the screen is about. The Lab and the tour bring their own instances. */
export function subjectOf(state: State): string {
  if (state.mode === "lab") return "Lab";
  return isOnTour(state) ? "Guided tour" : (state.work?.instance.name ?? "Duetime");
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

export function objectiveMeaning(instance: Instance, objective: Objective): string {
  const { job, weight } = vocabularyOf(instance);
  if (objective === "makespan") return `when the last ${job} ${isRailway(instance) ? "is in" : "is done"}`;
  return isWeighted(instance)
    ? `each ${job}’s ${isRailway(instance) ? "delay" : "lateness"} times its ${weight}, added up`
    : `how late the ${job}s are, added up`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.001) return "under 1 ms";
  return seconds < 0.9995 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function outcomeOf({ status, seconds }: Run): string {
  const time = formatSeconds(seconds);
  return {
    restored: "The schedule as it was saved",
    own: "The schedule made by hand",
    running: "Searching…",
    finished: `Solved in ${time}`,
    limit: `The best found in ${time}`,
    stopped: `Stopped after ${time}`,
  }[status];
}

export interface OperationDetails {
  readonly job: number;
  readonly title: string;
  readonly lines: readonly string[];
  readonly verdict: string;
  readonly isLate: boolean;
}

export function verdictOf(instance: Instance, schedule: Schedule, job: number): string {
  const { due } = instance.jobs[job];
  const words = vocabularyOf(instance);
  const done = `${capitalised(words.job)} ${isRailway(instance) ? "arrives" : "done"} at ${words.time(schedule.completions[job])}`;
  if (due === null) return done;
  const tardiness = schedule.tardiness[job];
  return `${done}, due at ${words.time(due)}: ${tardiness > 0 ? `${words.span(tardiness)} late` : "on time"}`;
}

/** Where a run starts and ends, on a line whose stations have names. */
function stationsOf({ line, jobs, operations }: Instance, operation: number): string[] | null {
  if (!line || line.inferred) return null;
  const job = operations.job[operation];
  const from = operation === jobs[job].firstOperation ? line.origins[job] : line.destinations[operation - 1];
  return [from, line.destinations[operation]].map((station) => line.stations[station].name);
}

export function detailsOf(instance: Instance, schedule: Schedule, operation: number): OperationDetails {
  const { operations } = instance;
  const words = vocabularyOf(instance);
  const job = operations.job[operation];
  const { release, weight, firstOperation, operationCount } = instance.jobs[job];
  const machine = instance.machines[operations.machine[operation]];
  const start = schedule.starts[operation];
  const ready = operation === firstOperation ? release : schedule.ends[operation - 1];
  // A train that stands until its timetabled departure is not kept waiting.
  const timetabled = isRailway(instance) ? operations.release[operation] - ready : 0;
  const planned = Math.max(operations.dwell[operation], timetabled);
  const waited = Math.round((start - ready - planned) * 1000) / 1000;

  const says = isRailway(instance)
    ? { step: "Run", dwell: "planned stop", start: "leave", released: "ready" }
    : { step: "Step", dwell: "dwell", start: "start", released: "released" };
  const pause = planned > 0 && `${says.dwell} of ${words.span(planned)}`;
  const step = `${says.step} ${formatNumber(operation - firstOperation + 1)} of ${formatNumber(operationCount)}`;
  const [from, to] = [start, schedule.ends[operation]].map(words.time);
  const stations = stationsOf(instance, operation);
  const times = stations ? `${stations[0]} ${from} to ${stations[1]} ${to}` : `${step}: ${from} to ${to}`;
  const lines = [
    `${times}, takes ${words.span(operations.duration[operation])}`,
    waited > 0 ? `Waited ${words.span(waited)}${pause ? `, after a ${pause}` : ""}` : pause && capitalised(pause),
    operations.release[operation] > 0 && `May not ${says.start} before ${words.time(operations.release[operation])}`,
    machine.headway > 0 && `Headway ${words.span(machine.headway)}`,
    release > 0 && `${capitalised(words.job)} ${says.released} at ${words.time(release)}`,
    weight !== 1 && `${capitalised(words.weight)} ${formatNumber(weight)}`,
  ];
  return {
    job,
    title: operationName(instance, operation),
    lines: lines.filter((line) => line !== false),
    verdict: verdictOf(instance, schedule, job),
    isLate: schedule.tardiness[job] > 0,
  };
}
