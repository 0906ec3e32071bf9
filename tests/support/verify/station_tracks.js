// Runs the trains of a plan through the places of their line: the yard, the stations and the sections.

export const limitsTracks = ({ line }) => line?.stations.some(({ tracks }) => tracks > 0) ?? false;

/** Each train with its places in order, when it enters each, and the index of the one that it is in. */
function trainsOf({ line, jobs }, routes) {
  const yard = { room: Infinity };
  const stations = line.stations.map(({ tracks }) => ({ room: tracks || Infinity }));
  const sections = new Map(
    line.sections.flatMap(({ machines }, index) => machines.map((name) => [name, { room: 1, index }])),
  );
  return jobs.map(({ from }, job) => {
    let station = line.stations.findIndex(({ name }) => name === from);
    const path = [{ place: yard }, { place: stations[station], entered: routes[job][0].start }];
    for (const { machine, start, end } of routes[job]) {
      const section = sections.get(machine.name);
      station = section.index === station ? station + 1 : section.index;
      path.push({ place: section, entered: start }, { place: stations[station], entered: end });
    }
    path.push({ place: yard, entered: path.at(-1).entered });
    return { path, at: 0 };
  });
}

function shift(train, steps) {
  train.path[train.at].place.room++;
  train.at += steps;
  train.path[train.at].place.room--;
}

/** Looks for an order of this instant's moves in which each finds room, and leaves the trains after them if there is one. */
function moveAll(trains, instant, deadEnds = new Set()) {
  const waiting = trains.filter(({ path, at }) => path[at + 1]?.entered === instant);
  if (waiting.length === 0) return true;
  const position = trains.map(({ at }) => at).join();
  if (deadEnds.has(position)) return false;
  const roomAhead = ({ path, at }) => path[at + 1].place.room;
  // A move that takes nobody's last track can do no harm, so no other need be tried in its place.
  const harmless = waiting.find((train) => roomAhead(train) >= waiting.length);
  for (const train of harmless ? [harmless] : waiting.filter((one) => roomAhead(one) > 0)) {
    shift(train, 1);
    if (moveAll(trains, instant, deadEnds)) return true;
    shift(train, -1);
  }
  deadEnds.add(position);
  return false;
}

/** The first instant whose moves cannot all be made, if there is one. */
export function firstJam(instance, routes) {
  if (!limitsTracks(instance)) return undefined;
  const moving = new Map();
  for (const train of trainsOf(instance, routes)) {
    for (const { entered } of train.path.slice(1)) moving.set(entered, (moving.get(entered) ?? new Set()).add(train));
  }
  return [...moving.keys()].sort((a, b) => a - b).find((instant) => !moveAll([...moving.get(instant)], instant));
}
