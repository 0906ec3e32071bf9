// Checks a `duetime/result` against its `duetime/instance` with none of the engine's code, in whole thousandths.

const ticks = (time = 0) => Math.round(time * 1000);

function ensure(condition, message) {
  if (!condition) throw new Error(message);
}

/** Returns the objective value of the start times. Throws if they are not feasible, or if `semiActive` and one idles. */
export function valueOf(instance, result, { semiActive = true } = {}) {
  ensure(result.jobs.length === instance.jobs.length, "the number of jobs differs");
  const headways = new Map((instance.machines ?? []).map(({ name, headway }) => [name, ticks(headway)]));
  const visits = new Map();
  let value = 0;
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
    if (result.objective === "makespan") value = Math.max(value, end);
    else if (job.due !== undefined) value += (job.weight ?? 1) * Math.max(0, end - ticks(job.due));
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
  return value / 1000;
}

/** Like `valueOf`, and the figures that the result states must be true. */
export function verify(instance, result) {
  const value = valueOf(instance, result);
  ensure(Math.abs(value - result.value) <= 1e-12 * Math.max(1, value), `the value is ${value}, not ${result.value}`);
  ensure(result.lowerBound <= result.value, "the lower bound is above the value");
  ensure(result.optimal === (result.lowerBound === result.value), "`optimal` disagrees with the bound");
  return result.value;
}
