// Checks a `duetime/result` against its `duetime/instance` with none of the engine's code, in whole thousandths.

const ticks = (time = 0) => Math.round(time * 1000);

function ensure(condition, message) {
  if (!condition) throw new Error(message);
}

const sum = (jobs, cost) => jobs.reduce((total, job) => total + job.weight * cost(job), 0);
const largest = (jobs, cost) => jobs.reduce((most, job) => Math.max(most, cost(job)), -Infinity);
const OBJECTIVES = {
  tardiness: (jobs) => sum(jobs, ({ late }) => Math.max(0, late)) / 1000,
  makespan: (jobs) => largest(jobs, ({ end }) => end) / 1000,
  "max-lateness": (jobs) => largest(jobs, ({ late }) => late) / 1000,
  "late-jobs": (jobs) => sum(jobs, ({ late }) => Number(late > 0)),
  "completion-time": (jobs) => sum(jobs, ({ end }) => end) / 1000,
};

/** Returns the objective value of the start times. Throws if they are not feasible, or if `semiActive` and one idles. */
export function valueOf(instance, result, { semiActive = true } = {}) {
  ensure(result.jobs.length === instance.jobs.length, "the number of jobs differs");
  const headways = new Map((instance.machines ?? []).map(({ name, headway }) => [name, ticks(headway)]));
  const visits = new Map();
  const ends = [];
  for (const [index, job] of instance.jobs.entries()) {
    const scheduled = result.jobs[index].operations;
    ensure(scheduled.length === job.operations.length, `${job.name}: the number of operations differs`);
    let end = ticks(job.release);
    for (const [step, operation] of job.operations.entries()) {
      const ready = Math.max(end + ticks(operation.dwell), ticks(operation.release));
      const start = ticks(scheduled[step].start);
      ensure(start >= ready, `${job.name}: operation ${step + 1} starts before it is ready`);
      end = start + ticks(operation.duration);
      if (!visits.has(operation.machine)) visits.set(operation.machine, []);
      visits.get(operation.machine).push({ start, end, waited: start > ready });
    }
    ends.push(end);
  }
  for (const [machine, spans] of visits) {
    let free = 0;
    for (const { start, end, waited } of spans.sort(
      (a, b) => a.start - b.start || a.end - b.end || a.waited - b.waited,
    )) {
      ensure(start >= free, `${machine}: operations overlap at ${start / 1000}`);
      ensure(
        !semiActive || !waited || start === free,
        `${machine}: the operation at ${start / 1000} could start earlier`,
      );
      free = end + (headways.get(machine) ?? 0);
    }
  }
  return OBJECTIVES[result.objective ?? "tardiness"](
    instance.jobs.map(({ due, weight = 1 }, job) => ({
      weight,
      end: ends[job],
      late: ends[job] - ticks(due ?? Infinity),
    })),
  );
}

/** Like `valueOf`, and the figures that the result states must be true. */
export function verify(instance, result) {
  const value = valueOf(instance, result);
  ensure(
    Math.abs(value - result.value) <= 1e-12 * Math.max(1, Math.abs(value)),
    `the value is ${value}, not ${result.value}`,
  );
  ensure(result.lowerBound <= result.value, "the lower bound is above the value");
  ensure(result.optimal === (result.lowerBound === result.value), "`optimal` disagrees with the bound");
  return result.value;
}
