/** A shop as a grid, and back. The way back is Duetime JSON, which alone holds everything. */

import type { Duetime, Instance, Reading } from "../../../bindings/api/types.ts";
import { cellOf, isEmpty, type Cell, type GridDraft, type Row } from "../draft.ts";
import { commaUnless, LocatedText } from "../located_text.ts";
import { jobSpans, namingCells, rowsIn } from "./groups.ts";
import { placeFinder, withAllMachines } from "./places.ts";

const OPERATION_KEYS = ["place", "duration", "dwell", "notBefore"];

export function shopGrid({ name, machines, jobs, operations }: Instance): GridDraft {
  const names = namingCells(jobs);
  const rows = Array.from(operations.job, (job, at): Row => {
    const { firstOperation, due, release, weight } = jobs[job];
    const row = {
      place: machines[operations.machine[at]].name,
      duration: String(operations.duration[at]),
      dwell: cellOf(operations.dwell[at], 0),
      notBefore: cellOf(operations.release[at], 0),
    };
    if (at > firstOperation) return row;
    return { ...names[job], ...row, due: cellOf(due), release: cellOf(release, 0), weight: cellOf(weight, 1) };
  });
  const places = machines.map(({ name, headway }) => ({ name, known: name, headway: cellOf(headway, 0) }));
  return { form: "grid", name, jobs: rows, places };
}

/** Room for three jobs of three operations. Its machine is not listed, so that none is left over when it is typed over. */
export function blankShopGrid(starter: Instance): GridDraft {
  const draft = shopGrid(starter);
  return { ...draft, places: [], jobs: [draft.jobs[0], {}, {}, { name: "J2" }, {}, {}, { name: "J3" }, {}, {}] };
}

/** Empty rows are passed over, and so is a job that has nothing but a name yet. */
export function readShopGrid(engine: Duetime, typed: GridDraft): Promise<Reading> {
  const draft = withAllMachines(typed);
  const { jobs, places } = draft;
  const json = new LocatedText(draft);
  const find = placeFinder(places);

  json.add(`{"name":${JSON.stringify(draft.name)},"machines":[`);
  const listed = [...places.keys()].filter((row) => !isEmpty(places[row], ["name", "known", "headway"]));
  for (const row of listed) {
    const { name = "", headway } = places[row];
    json.add(`${commaUnless(row === listed[0])}{"name":${JSON.stringify(name)}`, { sheet: "places", row, key: "name" });
    json.number("headway", headway, { sheet: "places", row, key: "headway" });
    json.add("}");
  }

  json.add(`],"jobs":[`);
  const cell = (row: number, key: string): Cell => ({ sheet: "jobs", row, key });
  let isFirst = true;
  for (const span of jobSpans(jobs)) {
    const rows = rowsIn(span);
    const route = rows.filter((row) => !isEmpty(jobs[row], OPERATION_KEYS));
    if (route.length === 0 && rows.every((row) => isEmpty(jobs[row], ["due", "release", "weight"]))) continue;
    json.add(`${commaUnless(isFirst)}{"name":${JSON.stringify(jobs[span.first].name ?? "")}`, cell(span.first, "name"));
    isFirst = false;
    for (const key of ["release", "due", "weight"]) json.jobNumber(key, rows);
    json.add(`,"operations":[`);
    for (const row of route) {
      const { place, duration, dwell, notBefore } = jobs[row];
      const machine = places[find(place)]?.name ?? null;
      json.add(
        `${commaUnless(row === route[0])}{"machine":${JSON.stringify(machine)}`,
        cell(row, machine ? "duration" : "place"),
      );
      json.number("duration", duration, cell(row, "duration"));
      json.number("dwell", dwell, cell(row, "dwell"));
      json.number("release", notBefore, cell(row, "notBefore"));
      json.add("}");
    }
    json.add("]}");
  }
  json.add("]}");
  return json.read(engine);
}
