/** The way from a railway's grid back to an instance, through Duetime JSON. */

import type { Duetime, Reading } from "../../../bindings/api/types.ts";
import { Fault, isEmpty, type Cell, type GridDraft, type LineFacts } from "../draft.ts";
import { rowsIn } from "../grid/groups.ts";
import { commaUnless, LocatedText } from "../located_text.ts";
import { trainsOf, type Train } from "./journeys.ts";
import { NEVER_LATE, trackName, type Journey } from "./line_grid.ts";
import { clockText, LineUnits } from "./line_units.ts";
import { rounded } from "../../../bindings/output/wording/format.ts";

const UNITS: Readonly<Record<number, string>> = { 1: "second", 60: "minute", 3600: "hour" };

interface Track {
  readonly name: string;
  readonly headway: string | undefined;
  /** Its place among the machines as they were opened. */
  readonly index: string | undefined;
  readonly cell: Cell | null;
}

const stationCell = (row: number, key: string): Cell => ({ sheet: "places", row, key });

/** For each section its one or two machines. */
function sectionsOf({ places }: GridDraft, rows: readonly number[], units: LineUnits): Track[][] {
  return rows.slice(0, -1).map((row, at) => {
    const { name = "", double, headway, headwayBack, track, trackBack, index, indexBack } = places[row];
    const next = places[rows[at + 1]].name ?? "";
    const forward = {
      name: track ?? trackName(name, next, !!double),
      headway: units.fromMinutes(headway),
      index,
      cell: stationCell(row, "headway"),
    };
    if (!double) return [forward];
    const back = headwayBack?.trim()
      ? { headway: units.fromMinutes(headwayBack), cell: stationCell(row, "headwayBack") }
      : {};
    return [forward, { ...forward, name: trackBack ?? trackName(next, name, true), index: indexBack, ...back }];
  });
}

function writeMachines(json: LocatedText, sections: readonly Track[][], { spare }: LineFacts): void {
  const tracks = [
    ...sections.flat(),
    ...spare.map(({ name = "", headway, index }) => ({ name, headway, index, cell: null })),
  ];
  if (tracks.every(({ index }) => index)) tracks.sort((a, b) => Number(a.index) - Number(b.index));
  json.add(`,"machines":[`);
  tracks.forEach(({ name, headway, cell }, at) => {
    json.add(`${commaUnless(at === 0)}{"name":${JSON.stringify(name)}`, cell && { ...cell, key: "name" });
    json.number("headway", headway, cell);
    json.add("}");
  });
  json.add("]");
}

function writeStations(json: LocatedText, { places }: GridDraft, rows: readonly number[]): void {
  for (const row of rows) {
    json.add(`${commaUnless(row === rows[0])}{"name":${JSON.stringify(places[row].name)}`, stationCell(row, "name"));
    for (const key of ["km", "tracks"]) json.number(key, places[row][key], stationCell(row, key));
    json.add("}");
  }
}

function writeTrain(
  json: LocatedText,
  { jobs }: GridDraft,
  { span, stations, journey }: Train,
  names: readonly string[],
  units: LineUnits,
  shift: number,
): void {
  const rows = rowsIn(span);
  const cell = (key: string, row = span.first): Cell => ({ sheet: "jobs", row, key });
  const name = JSON.stringify(jobs[span.first].name ?? "");
  json.add(`{"name":${name},"from":${names[stations[0]]},"release":${rounded(journey.release + shift)}`, cell("name"));
  json.jobNumber("weight", rows);
  const marginRow = rows.find((row) => jobs[row].allowance?.trim()) ?? span.first;
  const { allowance } = jobs[marginRow];
  if (allowance?.trim().toLowerCase() !== NEVER_LATE) {
    json.number("due", units.fromMinutes(allowance, journey.arrival + shift), cell("allowance", marginRow));
  }
  const runs = journey.runs.map(([duration, dwell, release], step) => {
    const earliest = release === 0 ? 0 : rounded(release + shift);
    return `{"to":${names[stations[step + 1]]},"duration":${rounded(duration)},"dwell":${rounded(dwell)},"release":${earliest}}`;
  });
  json.add(`,"operations":[${runs.join(",")}]}`, cell("departure"));
}

/** The rows that are stations. The trains find a station by its name, so each needs its own. */
function stationRows({ places }: GridDraft): number[] {
  const rows = [...places.keys()].filter((row) => !isEmpty(places[row], ["name", "known", "km", "tracks"]));
  for (const row of rows) {
    const { name, known } = places[row];
    if (!name || name !== known) throw new Fault("This station needs a name of its own.", stationCell(row, "name"));
  }
  return rows;
}

/** Three decimals of a minute cannot hold 20 seconds, so a line that needs them is counted in seconds from then on. */
function inFineEnoughUnit(line: LineFacts, trains: readonly Train[]): { line: LineFacts; trains: readonly Train[] } {
  const isLost = (time: number): boolean => Math.abs(time - rounded(time)) > 1e-7;
  const needsSeconds = trains.some(({ journey }) => [journey.release, ...journey.runs.flat()].some(isLost));
  const factor = line.unitSeconds ?? 1;
  if (factor === 1 || !needsSeconds) return { line, trains };
  const scaled = ({ release, arrival, runs }: Journey): Journey => ({
    release: release * factor,
    arrival: arrival * factor,
    runs: runs.map(([duration, dwell, earliest]) => [duration * factor, dwell * factor, earliest * factor]),
  });
  const spare = line.spare.map((machine) => ({
    ...machine,
    headway: String(rounded(Number(machine.headway) * factor)),
  }));
  return {
    line: { ...line, unitSeconds: 1, spare },
    trains: trains.map((train) => ({ ...train, journey: scaled(train.journey) })),
  };
}

export async function readLineGrid(engine: Duetime, draft: GridDraft, opened: LineFacts): Promise<Reading> {
  const rows = stationRows(draft);
  const stations = rows.map((row) => draft.places[row]);
  const { line, trains } = inFineEnoughUnit(opened, await trainsOf(engine, draft, opened, stations));
  const units = new LineUnits(line);
  const sections = sectionsOf(draft, rows, units);
  // Time 0 moves back for a train that now leaves before it.
  const shift = Math.ceil(trains.reduce((most, { journey }) => Math.max(most, -journey.release), 0));
  const clockSeconds = line.clockSeconds - shift * units.seconds;
  const clock =
    line.unitSeconds === null ? "" : `"unit":"${UNITS[line.unitSeconds]}","clock":"${clockText(clockSeconds)}",`;

  const json = new LocatedText(draft);
  json.add(`{"name":${JSON.stringify(draft.name)}`);
  writeMachines(json, sections, line);
  json.add(`,"line":{${clock}"stations":[`);
  writeStations(json, draft, rows);
  json.add(
    `],"sections":${JSON.stringify(sections.map((tracks) => ({ machines: tracks.map(({ name }) => name) })))}},"jobs":[`,
  );
  const names = stations.map(({ name }) => JSON.stringify(name));
  trains.forEach((train, at) => {
    json.add(commaUnless(at === 0));
    writeTrain(json, draft, train, names, units, shift);
  });
  json.add("]}");
  return json.read(engine);
}
