import { ensure, ticks } from "./numbers.js";
import { limitsTracks } from "./station_tracks.js";

/** Checks the stated end, which only a train that is held outside a station may put off. */
function endOf(instance, operation, stated, { machine, start, duration, where }) {
  const done = machine.pauses ? machine.time.finish(start, duration) : start + duration;
  const end = stated === undefined ? done : ticks(stated);
  if (instance.now !== undefined && operation.end !== undefined) {
    ensure(end === ticks(operation.end), `${where} has already ended at ${operation.end}`);
  } else {
    ensure(end === done || (end > done && limitsTracks(instance)), `${where} ends at ${done / 1000}, not ${stated}`);
  }
  return end;
}

/** Checks a job's operations in their order, and returns them as visits to machines. */
export function followRoute(instance, machines, job, planned) {
  ensure(planned.length === job.operations.length, `${job.name}: the number of operations differs`);
  let before = { end: ticks(job.release), hasBegun: true };
  return job.operations.map((operation, step) => {
    const where = `${job.name}: operation ${step + 1}`;
    const machine = machines.named(planned[step].machine ?? operation.machine);
    const option = (operation.options ?? [operation]).find((one) => machine.answersTo.includes(one.machine));
    ensure(option, `${where} may not take ${machine.name}`);
    const visit = {
      where,
      machine,
      family: operation.family ?? job.family ?? job.name,
      duration: ticks(option.duration),
      ready: Math.max(before.end + ticks(operation.dwell), ticks(operation.release)),
      start: ticks(planned[step].start),
      setupStart: planned[step].setupStart,
      hasBegun: instance.now !== undefined && operation.start !== undefined,
    };
    ensure(visit.start >= visit.ready, `${where} starts before it is ready`);
    visit.end = endOf(instance, operation, planned[step].end, visit);
    if (visit.hasBegun) {
      ensure(before.hasBegun && visit.start === ticks(operation.start), `${where} began at ${operation.start}`);
    } else {
      const needed = machine.pauses ? Math.min(1, visit.duration) : visit.end - visit.start;
      ensure(machine.time.worksThroughout(visit.start, visit.start + needed), `${where} runs in closed time`);
    }
    return (before = visit);
  });
}
