import { ensure, ticks } from "./numbers.js";
import { WorkingTime } from "./working_time.js";

const pairKey = (from, to) => JSON.stringify([from, to]);

function describe(stated, isSection) {
  const pairs = new Map(stated.setups?.map(({ from, to, time }) => [pairKey(from, to), ticks(time)]));
  const hasSetups = pairs.size > 0 || stated.setup > 0;
  return {
    name: stated.name,
    answersTo: [stated.name, stated.group ?? stated.name],
    time: new WorkingTime(stated),
    pauses: !isSection && stated.pauses !== false,
    headway: ticks(stated.headway),
    attached: stated.attached === true,
    family: stated.family,
    hasSetups,
    setupBetween: (from, to) =>
      hasSetups && from !== undefined ? (pairs.get(pairKey(from, to)) ?? (from === to ? 0 : ticks(stated.setup))) : 0,
    visits: [],
  };
}

/** An operation may name a machine that the list lacks, but a plan may not put one on a whole work centre. */
export function machinesOf({ machines = [], line }) {
  const known = new Map(machines.map((stated) => [stated.name, describe(stated, Boolean(line))]));
  const groups = new Set(machines.map(({ group }) => group));
  return {
    all: () => known.values(),
    named(name) {
      ensure(name !== undefined && !groups.has(name), `no single machine is chosen for ${name ?? "an operation"}`);
      if (!known.has(name)) known.set(name, describe({ name }, Boolean(line)));
      return known.get(name);
    },
  };
}

function faultInSetup({ time }, { setupStart, start }, setup, allowedFrom) {
  if (setup === 0) return setupStart === undefined ? undefined : "states a setup that it does not need";
  const stated = ticks(setupStart ?? -1);
  return stated >= allowedFrom && time.finish(stated, setup) <= start ? undefined : "has a wrong or no setupStart";
}

/** What is wrong if `visit` comes straight after `before`, which is undefined for the machine's first. */
function faultIn(machine, before, visit, { now, mayIdle, statesSetups }) {
  if (visit.hasBegun) {
    if (before && !before.hasBegun) return "has begun, but is not first";
    return before?.end > visit.start ? "overlaps another" : undefined;
  }
  const free = Math.max(now, before ? before.end + machine.headway : 0);
  const setup = machine.setupBetween((before ?? machine).family, visit.family);
  const setupFrom = machine.attached ? Math.max(free, visit.ready) : free;
  const prepared = Math.max(visit.ready, machine.time.finish(setupFrom, setup));
  const unbroken = machine.pauses ? Math.min(1, visit.duration) : visit.duration;
  const earliest = machine.time.firstRoom(prepared, unbroken, visit.start);
  if (visit.start < earliest) return `starts before ${machine.name} can take it`;
  if (visit.start > earliest && !mayIdle) return `could start at ${earliest / 1000}`;
  return statesSetups ? faultInSetup(machine, visit, setup, setupFrom) : undefined;
}

/** Visits without length that share an instant show no order, and with setups their order matters. */
function inTurns({ visits, hasSetups }) {
  const turns = [];
  visits.sort((a, b) => a.start - b.start || a.end - b.end || b.hasBegun - a.hasBegun || b.ready - a.ready);
  for (const visit of visits) {
    if (hasSetups && turns.at(-1)?.[0].start === visit.end) turns.at(-1).push(visit);
    else turns.push([visit]);
  }
  return turns;
}

/** The visits with which some faultless order of `turn` ends. */
function possibleLasts(before, turn, mayFollow) {
  if (turn.length === 0) return [before];
  return turn
    .filter((visit) => mayFollow(before, visit))
    .flatMap((visit) => possibleLasts(visit, turn.toSpliced(turn.indexOf(visit), 1), mayFollow));
}

export function checkMachine(machine, rules) {
  let lasts = [undefined];
  for (const turn of inTurns(machine)) {
    let message;
    const mayFollow = (before, visit) => {
      const fault = faultIn(machine, before, visit, rules);
      if (fault) message = `${visit.where} ${fault}`;
      return !fault;
    };
    lasts = [...new Set(lasts.flatMap((before) => possibleLasts(before, turn, mayFollow)))];
    ensure(lasts.length > 0, message);
  }
}
