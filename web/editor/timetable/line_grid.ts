/** A railway as a timetable and a list of stations. What those cannot show is kept in cells without a column. */

import type { Instance, Line } from "../../../bindings/api/types.ts";
import { endOf, readyTime } from "../../../bindings/output/chart/timing.ts";
import { cellOf, type GridDraft, type Row } from "../draft.ts";
import { namingCells } from "../grid/groups.ts";
import { LineUnits } from "./line_units.ts";
import { rounded } from "../../../bindings/output/wording/format.ts";

export const NEVER_LATE = "never";

/** A train in the instance's own terms. */
export interface Journey {
  readonly release: number;
  /** At its last station, if nothing is in its way. */
  readonly arrival: number;
  readonly runs: readonly (readonly [duration: number, dwell: number, release: number])[];
}

/** In the cell `exact`: the journey that holds for as long as the train's rows have these `times`. */
export interface ExactJourney extends Journey {
  readonly times: string;
}

export function timesOf(rows: readonly Row[]): string {
  return rows.map(({ arrival, departure, stop }) => [arrival, departure, stop].join(" ")).join("|");
}

/** The engine's name for a section's machine. */
export function trackName(from: string, to: string, isDouble: boolean): string {
  return `${from}${isDouble ? "→" : "–"}${to}`;
}

function trainRows(instance: Instance, line: Line, job: number, units: LineUnits): Row[] {
  const { jobs, operations } = instance;
  const { firstOperation, operationCount, release, due, weight } = jobs[job];
  const rows: Record<string, string | undefined>[] = [{ place: line.stations[line.origins[job]].name }];
  const runs: Journey["runs"][number][] = [];
  let arrival = release;
  for (let step = 0, at = firstOperation; step < operationCount; step++, at++) {
    const [duration, dwell, earliest] = [operations.duration[at], operations.dwell[at], operations.release[at]];
    const departure = readyTime(instance, at, arrival);
    rows[step].departure = units.timeText(departure);
    if (step > 0 && departure > rounded(arrival + dwell)) rows[step].stop = units.minutesText(dwell);
    arrival = endOf(instance, at, departure);
    rows.push({ place: line.stations[line.destinations[at]].name, arrival: units.timeText(arrival) });
    runs.push([duration, dwell, earliest]);
  }
  rows[0].weight = cellOf(weight, 1);
  if (due !== arrival) rows[0].allowance = due === null ? NEVER_LATE : units.minutesText(due - arrival);
  rows[0].exact = JSON.stringify({ times: timesOf(rows), release, arrival, runs } satisfies ExactJourney);
  return rows;
}

function stationRows({ machines }: Instance, { stations, sections }: Line, units: LineUnits): Row[] {
  return stations.map(({ name, km, tracks }, at) => {
    const station = { name, known: name, km: cellOf(km), tracks: cellOf(tracks) };
    if (at === sections.length) return station;
    const isDouble = sections[at].forward !== sections[at].backward;
    const [forward, backward] = [machines[sections[at].forward], machines[sections[at].backward]];
    const next = stations[at + 1].name;
    return {
      ...station,
      double: isDouble ? "yes" : undefined,
      headway: forward.headway > 0 ? units.minutesText(forward.headway) : undefined,
      headwayBack: backward.headway === forward.headway ? undefined : units.minutesText(backward.headway),
      // A section that is named after its stations follows their names, and any other keeps its own.
      track: forward.name === trackName(name, next, isDouble) ? undefined : forward.name,
      trackBack: !isDouble || backward.name === trackName(next, name, true) ? undefined : backward.name,
      index: String(sections[at].forward),
      indexBack: isDouble ? String(sections[at].backward) : undefined,
    };
  });
}

/** Whether the grid would hold all of it. It has no cells for closures, a day under way, dates or notes. */
export function fitsTimetable({ machines, jobs, operations, clock, now }: Instance): boolean {
  return (
    !clock &&
    now === undefined &&
    !operations.family &&
    machines.every(({ closed, pauses, family, attached }) => !closed && pauses !== false && !family && !attached) &&
    jobs.every(({ family, notes }) => !family && !notes)
  );
}

export function lineGrid(instance: Instance, line: Line): GridDraft {
  const { unitSeconds, clockSeconds } = line;
  const units = new LineUnits(line);
  const onLine = new Set(line.sections.flatMap(({ forward, backward }) => [forward, backward]));
  const spare = instance.machines.flatMap(({ name, headway }, index) =>
    onLine.has(index) ? [] : { name, headway: String(headway), index: String(index) },
  );
  const jobs = namingCells(instance.jobs).flatMap((naming, job) => {
    const [first, ...rest] = trainRows(instance, line, job, units);
    return [{ ...naming, ...first }, ...rest];
  });
  const places = stationRows(instance, line, units);
  return { form: "grid", name: instance.name, jobs, places, line: { unitSeconds, clockSeconds, spare } };
}
