// Checks a DISPLIB solution with none of the engine's code: first each train alone, then each resource.

function must(holds, fault) {
  if (!holds) throw new Error(fault);
}

/** A train's events, each with its place in the whole list. */
function checkRoute(operations, route, train) {
  must(route[0]?.operation === 0, `train ${train} does not start at its entry`);
  must(route.at(-1).operation === operations.length - 1, `train ${train} does not end at its exit`);
  route.forEach(({ time, operation, place }, at) => {
    const { start_lb = 0, start_ub = Infinity, min_duration = 0, successors } = operations[operation];
    must(Number.isInteger(time) && start_lb <= time && time <= start_ub, `event ${place} is out of its bounds`);
    const next = route[at + 1];
    must(!next || successors.includes(next.operation), `no successor follows event ${place}`);
    must(!next || next.time - time >= min_duration, `the operation of event ${place} is too short`);
  });
}

/** Returns its cost, or throws. */
export function verifyDisplib({ trains, objective = [] }, { events, objective_value }) {
  const routes = trains.map(() => []);
  events.forEach((event, place) => {
    must(place === 0 || events[place - 1].time <= event.time, `event ${place} goes back in time`);
    routes[event.train].push({ ...event, place });
  });
  const stays = new Map();
  routes.forEach((route, train) => {
    checkRoute(trains[train], route, train);
    route.forEach((start, at) => {
      const end = route[at + 1] ?? { time: Infinity, place: Infinity };
      for (const { resource, release_time = 0 } of trains[train][start.operation].resources ?? []) {
        if (!stays.has(resource)) stays.set(resource, []);
        stays.get(resource).push({ start, left: end.place, free: end.time + release_time });
      }
    });
  });
  for (const [resource, all] of stays) {
    for (const first of all) {
      for (const { start } of all) {
        if (start.train === first.start.train || start.place < first.start.place) continue;
        if (first.left > start.place || first.free > start.time)
          throw new Error(`event ${start.place} takes ${resource} from train ${first.start.train}`);
      }
    }
  }
  let cost = 0;
  for (const { train, operation, threshold = 0, coeff = 0, increment = 0 } of objective) {
    const time = routes[train].find((event) => event.operation === operation)?.time ?? -1;
    if (time >= threshold) cost += increment + coeff * (time - threshold);
  }
  must(cost === objective_value, `it states ${objective_value}, but costs ${cost}`);
  return cost;
}
