/** What the trains' rows mean. A train whose times are untouched stays exact; the engine reads the others as a timetable. */

import type { Duetime, Instance } from "../../../bindings/api/types.ts";
import { Fault, isEmpty, type GridDraft, type LineFacts, type Row } from "../draft.ts";
import { jobSpans, rowsIn, type Span } from "../grid/groups.ts";
import { Places } from "../grid/places.ts";
import { LocatedText, withDecimalPoint } from "../located_text.ts";
import { timesOf, type ExactJourney, type Journey } from "./line_grid.ts";
import { LineUnits } from "./line_units.ts";

export interface Train {
  readonly span: Span;
  /** Every station that it touches, as an index into the line's. */
  readonly stations: readonly number[];
  readonly journey: Journey;
}

interface TypedTrain {
  readonly span: Span;
  readonly stops: readonly number[];
  readonly stations: readonly number[];
  readonly exact: ExactJourney | null;
}

const csvRow = (...cells: (string | undefined)[]): string =>
  cells.map((cell = "") => `"${cell.replaceAll('"', '""')}"`).join(",");

function typedTrains({ jobs }: GridDraft, stations: readonly Row[]): TypedTrain[] {
  const known = new Places(stations);
  return jobSpans(jobs).flatMap((span) => {
    const stops = rowsIn(span).filter((row) => !isEmpty(jobs[row], ["place", "arrival", "departure"]));
    if (stops.every((row) => isEmpty(jobs[row], ["arrival", "departure"]))) return [];
    const visited = stops.map((row) => {
      const { place = "" } = jobs[row];
      if (known.rowOf(place) >= 0) return known.rowOf(place);
      const message = place.trim()
        ? `The line has no station "${place}". Add it under Stations.`
        : "This stop needs a station.";
      throw new Fault(message, { sheet: "jobs", row, key: "place" });
    });
    const { exact } = jobs[span.first];
    return { span, stops, stations: visited, exact: exact ? (JSON.parse(exact) as ExactJourney) : null };
  });
}

function isUntouched({ jobs }: GridDraft, { stops, stations, exact }: TypedTrain): boolean {
  const skipsNone = stations.every((station, at) => at === 0 || Math.abs(station - stations[at - 1]) === 1);
  return skipsNone && exact?.times === timesOf(stops.map((row) => jobs[row]));
}

/** Rising marks that fix the order of the stations, and that are true to scale where the kilometres allow it. */
function marksOf(stations: readonly Row[]): string[] {
  const km = stations.map(({ km }) => (km?.trim() ? Number(withDecimalPoint(km)) : NaN));
  const distances = km.map((mark) => Math.abs(mark - km[0]));
  const isToScale = distances.every((distance, at) => at === 0 || distance > distances[at - 1]);
  return distances.map((distance, at) => (isToScale ? distance : at).toFixed(4));
}

async function readTimetable(
  engine: Duetime,
  draft: GridDraft,
  stations: readonly Row[],
  trains: readonly TypedTrain[],
): Promise<Instance> {
  const text = new LocatedText(draft);
  const marks = marksOf(stations);
  const hasClock = draft.line?.unitSeconds !== null;
  const unit = hasClock ? "" : " (min)";
  text.add(`train,station,km,arrival${unit},departure${unit},min stop`);
  const taken = new Set<string>();
  const distinct = (name: string): string => {
    while (taken.has(name.trim().toLowerCase())) name += "′";
    taken.add(name.trim().toLowerCase());
    return name;
  };
  for (const { span, stops, stations: visited } of trains) {
    const train = distinct(draft.jobs[span.first].name?.trim() || "without a name");
    stops.forEach((row, at) => {
      const { arrival, departure, stop = "" } = draft.jobs[row];
      const cells = csvRow(
        train,
        stations[visited[at]].known,
        marks[visited[at]],
        arrival,
        departure,
        withDecimalPoint(stop),
      );
      text.add(cells, { sheet: "jobs", row, key: arrival ? "arrival" : "departure" });
    });
  }
  // A timetable knows only the stations that its trains name, so one more train names them all.
  const surveyor = distinct("the whole line");
  stations.forEach(({ known }, at) => {
    const time = at === 0 || at === stations.length - 1 ? (hasClock ? "00:00" : "0") : "";
    text.add(csvRow(surveyor, known, marks[at], time, time, ""));
  });
  return (await text.read(engine)).instance;
}

function retimedTrain({ span, exact }: TypedTrain, timetable: Instance, job: number, units: LineUnits): Train {
  const { jobs, operations, line } = timetable;
  const { firstOperation, operationCount, release, due } = jobs[job];
  const steps = rowsIn({ first: firstOperation, end: firstOperation + operationCount });
  // A train that had no departures of its own gets one only where its stops do not imply it.
  const isTimetabled = exact?.runs.some(([, , earliest]) => earliest > 0) ?? true;
  const firstDwell = Math.min(exact?.runs[0][1] ?? 0, Math.max(0, units.timeAt(release)));
  const runs = steps.map((at, step) => {
    const departure = operations.release[at];
    const arrival = step === 0 ? departure : operations.release[at - 1] + operations.duration[at - 1];
    const between = (from: number, to: number): number => units.timeAt(to) - units.timeAt(from);
    const dwell = step === 0 ? firstDwell : between(arrival, arrival + operations.dwell[at]);
    const earliest = isTimetabled || departure > arrival + operations.dwell[at] ? units.timeAt(departure) : 0;
    return [between(departure, departure + operations.duration[at]), dwell, earliest] as const;
  });
  return {
    span,
    stations: line ? [line.origins[job], ...steps.map((at) => line.destinations[at])] : [],
    journey: { release: units.timeAt(release) - firstDwell, arrival: units.timeAt(due ?? release), runs },
  };
}

/** A train that has no times yet is passed over. */
export async function trainsOf(
  engine: Duetime,
  draft: GridDraft,
  line: LineFacts,
  stations: readonly Row[],
): Promise<Train[]> {
  const typed = typedTrains(draft, stations);
  const touched = typed.filter((train) => !isUntouched(draft, train));
  const timetable = touched.length > 0 ? await readTimetable(engine, draft, stations, touched) : null;
  const units = new LineUnits(line);
  const retimed = new Map(
    touched.map((train, job) => [train, timetable && retimedTrain(train, timetable, job, units)]),
  );
  return typed.flatMap((train) => retimed.get(train) ?? (train.exact ? { ...train, journey: train.exact } : []));
}
