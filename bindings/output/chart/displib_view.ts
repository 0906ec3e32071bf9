/** A plan for a DISPLIB problem in the shape that the Gantt chart draws: an instance and a schedule, one bar an operation. */

import type { DisplibPlan, DisplibProblem, Instance, Job, Schedule } from "../../api/types.ts";
import { speakAsRailway } from "../wording/vocabulary.ts";
import type { Grouping } from "./scene.ts";

/** An event's running or its waiting. By resource, it has one for each resource that it holds. */
export interface Bar {
  readonly event: number;
  readonly isWaiting: boolean;
  readonly machine: number;
  readonly start: number;
  readonly end: number;
}

export interface DisplibView {
  readonly problem: DisplibProblem;
  readonly plan: DisplibPlan;
  readonly instance: Instance;
  readonly schedule: Schedule;
  /** By operation of the instance. */
  readonly bars: readonly Bar[];
}

/** The indices in `problem.uses` of what an event holds. */
export function usesOf({ firstOperations, uses }: DisplibProblem, { events }: DisplibPlan, event: number): number[] {
  const place = firstOperations[events.train[event]] + events.operation[event];
  return Array.from({ length: uses.first[place + 1] - uses.first[place] }, (_, at) => uses.first[place] + at);
}

export function displibView(problem: DisplibProblem, plan: DisplibPlan, grouping: Grouping): DisplibView {
  const { events, readies, ends } = plan;
  const names = [...problem.resources];
  /** By train a bar stands for all that its event holds, under a name of its own. */
  function machinesOf(resources: number[]): number[] {
    if (grouping === "machine" || resources.length === 1) return resources;
    return [names.push(resources.length > 0 ? `${names[resources[0]]} +${resources.length - 1}` : "") - 1];
  }

  const routes = Array.from({ length: problem.trainCount }, (): Bar[] => []);
  const completions = new Float64Array(problem.trainCount);
  events.train.forEach((train, event) => {
    const [start, ready, end] = [events.time[event], readies[event], ends[event]];
    const resources = usesOf(problem, plan, event).map((use) => problem.uses.resource[use]);
    const machines = machinesOf(resources);
    const add = (isWaiting: boolean, start: number, end: number): void =>
      machines.forEach((machine) => routes[train].push({ event, isWaiting, machine, start, end }));
    if (resources.length > 0 && (ready > start || end === ready)) add(false, start, ready);
    if (end > ready) add(true, ready, end);
    completions[train] = start;
  });

  let firstOperation = 0;
  const jobs = routes.map((route, train): Job => ({
    name: `T${train}`,
    release: route.at(0)?.start ?? completions[train],
    due: Number.isFinite(plan.dues[train]) ? plan.dues[train] : null,
    weight: 1,
    firstOperation: (firstOperation += route.length) - route.length,
    operationCount: route.length,
  }));
  const bars = routes.flat();
  const zeros = new Float64Array(bars.length);
  const instance: Instance = {
    name: problem.name,
    machines: names.map((name) => ({ name, headway: 0 })),
    jobs,
    operations: {
      job: Int32Array.from(bars, ({ event }) => events.train[event]),
      machine: Int32Array.from(bars, ({ machine }) => machine),
      duration: Float64Array.from(bars, ({ start, end }) => end - start),
      dwell: zeros,
      release: zeros,
    },
  };
  speakAsRailway(instance);
  // The chart reads only these parts of a schedule. By resource it puts a train's delay on its last bar.
  const schedule = {
    starts: Float64Array.from(bars, ({ start }) => start),
    ends: Float64Array.from(bars, ({ end }) => end),
    completions,
    tardiness: plan.delays.map((delay, train) => (grouping === "job" || routes[train].length > 0 ? delay : 0)),
    makespan: ends.reduce((last, end) => Math.max(last, end), 0),
  } as Schedule;
  return { problem, plan, instance, schedule, bars };
}
