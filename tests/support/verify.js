// Checks a `duetime/result` against its `duetime/instance` with none of the engine's code, in whole thousandths.

import { checkMachine, machinesOf } from "./verify/machines.js";
import { ensure, ticks } from "./verify/numbers.js";
import { followRoute } from "./verify/routes.js";
import { firstJam, limitsTracks } from "./verify/station_tracks.js";

const sum = (jobs, cost) => jobs.reduce((total, job) => total + job.weight * cost(job), 0);
const largest = (jobs, cost) => jobs.reduce((most, job) => Math.max(most, cost(job)), -Infinity);
const OBJECTIVES = {
  tardiness: (jobs) => sum(jobs, ({ late }) => Math.max(0, late)) / 1000,
  makespan: (jobs) => largest(jobs, ({ end }) => end) / 1000,
  "max-lateness": (jobs) => largest(jobs, ({ late }) => late) / 1000,
  "late-jobs": (jobs) => sum(jobs, ({ late }) => Number(late > 0)),
  "completion-time": (jobs) => sum(jobs, ({ end }) => end) / 1000,
};

function checkTracks(instance, routes, { runnable }) {
  const jam = firstJam(instance, routes);
  if (runnable === false) ensure(jam !== undefined, "the plan is marked as not runnable, but it fits the tracks");
  else ensure(jam === undefined, `a train finds no room at ${jam / 1000}`);
}

/**
 * Returns the objective value of the plan, and throws if it breaks a rule. A plan that is `foreign`, from another
 * solver, may idle and need not state its setups.
 */
export function valueOf(instance, result, { foreign = false } = {}) {
  ensure(result.jobs.length === instance.jobs.length, "the number of jobs differs");
  const machines = machinesOf(instance);
  const routes = instance.jobs.map((job, index) => followRoute(instance, machines, job, result.jobs[index].operations));
  for (const route of routes) for (const visit of route) visit.machine.visits.push(visit);
  const rules = { now: ticks(instance.now), mayIdle: foreign || limitsTracks(instance), statesSetups: !foreign };
  for (const machine of machines.all()) checkMachine(machine, rules);
  checkTracks(instance, routes, result);
  return OBJECTIVES[result.objective ?? "tardiness"](
    instance.jobs.map(({ due, weight = 1 }, job) => {
      const { end } = routes[job].at(-1);
      return { weight, end, late: end - ticks(due ?? Infinity) };
    }),
  );
}

/** Like `valueOf`, and the figures that the result states must be true. */
export function verify(instance, result) {
  const value = valueOf(instance, result);
  ensure(
    Math.abs(value - result.value) <= 1e-12 * Math.max(1, Math.abs(value)),
    `the value is ${value}, not ${result.value}`,
  );
  if (result.runnable === false) {
    ensure(!result.optimal, "a plan that cannot run is called optimal");
  } else {
    ensure(result.optimal === (result.lowerBound === result.value), "`optimal` disagrees with the bound");
  }
  ensure(result.lowerBound <= result.value, "the lower bound is above the value");
  return result.value;
}
