/** The way from a shop's grid back to an instance, through Duetime JSON. */

import type { Duetime, Reading } from "../../../bindings/api/types.ts";
import { calendarCell, Fault, isEmpty, rowsOf, type Cell, type GridDraft } from "../draft.ts";
import { itemsIn, textIn } from "../grid/cell_text.ts";
import { jobSpans, rowsIn, type Span } from "../grid/groups.ts";
import { Places, withAllMachines } from "../grid/places.ts";
import { commaUnless, LocatedText } from "../located_text.ts";
import { CellTimes } from "./cell_times.ts";
import { isNoteOf, notesField } from "./notes.ts";
import { spellingNotices } from "./spellings.ts";

const OPERATION_KEYS = ["place", "duration", "dwell", "notBefore", "stepFamily", "begun"];
const MACHINE_KEYS = [
  "name",
  "known",
  "headway",
  "group",
  "hours",
  "closed",
  "setup",
  "family",
  "attached",
  "unbroken",
];

const jobCell = (row: number, key: string): Cell => ({ sheet: "jobs", row, key });

class ShopWriter {
  readonly #json: LocatedText;
  readonly #places: Places;
  readonly #operationKeys: readonly string[];

  constructor(
    private readonly draft: GridDraft,
    private readonly times: CellTimes,
  ) {
    this.#json = new LocatedText(draft);
    this.#places = new Places(draft.places);
    this.#operationKeys = [...OPERATION_KEYS, ...(draft.noteKeys ?? []).filter((key) => isNoteOf("step", key))];
  }

  write(): LocatedText {
    const { draft, times } = this;
    const json = this.#json;
    json.add(`{"name":${JSON.stringify(draft.name)}`);
    if (times.clock) json.add(`,"clock":${JSON.stringify(times.clock)}`, calendarCell("start"));
    json.number("now", times.moment(draft.calendar?.[0].now), calendarCell("now"));

    json.add(`,"machines":[`);
    const pairs = this.#pairsByMachine();
    const listed = [...draft.places.keys()].filter((row) => !isEmpty(draft.places[row], MACHINE_KEYS));
    json.list(listed, (row) => this.#machine(row, pairs[row]));
    json.add(`],"jobs":[`);
    const jobs = jobSpans(draft.jobs).filter((span) => this.#saysSomething(span));
    json.list(jobs, (span) => this.#job(span));
    json.add("]}");
    return json;
  }

  /** For each row of the machines, its rows of the setups. */
  #pairsByMachine(): number[][] {
    const pairs = this.draft.places.map((): number[] => []);
    rowsOf(this.draft, "setups").forEach((cells, row) => {
      if (isEmpty(cells, ["from", "to", "time"])) return;
      const fault = (key: string, message: string): Fault => new Fault(message, { sheet: "setups", row, key });
      const missing = ["place", "from", "to", "time"].find((key) => isEmpty(cells, [key]));
      if (missing) throw fault(missing, "A setup needs a machine, two families and a time.");
      if (cells.time?.trim().startsWith("-")) throw fault("time", "A setup time cannot be negative.");
      for (const name of this.#places.namesIn(cells.place)) {
        const target = this.#places.find(name);
        if (!target) throw fault("place", `No machine or work centre is called "${name}".`);
        for (const machine of target.rows) pairs[machine].push(row);
      }
    });
    return pairs;
  }

  #machine(row: number, pairs: readonly number[]): void {
    const { draft, times } = this;
    const json = this.#json;
    const own = draft.places[row];
    const shop = draft.calendar?.[0] ?? {};
    const cell = (key: string): Cell => ({ sheet: "places", row, key });
    json.add(`{"name":${JSON.stringify(own.name ?? "")}`, cell("name"));
    for (const key of ["headway", "setup"]) json.number(key, times.length(own[key]), cell(key));
    for (const key of ["group", "family"]) json.text(key, own[key], cell(key));
    const hours = times.hours(own.hours?.trim() || shop.hours);
    if (hours) json.add(`,"hours":${JSON.stringify(hours)}`, cell("hours"));
    const closed = [...times.closures(shop.closed), ...times.closures(own.closed)];
    if (closed.length > 0) json.add(`,"closed":${JSON.stringify(closed)}`, cell("closed"));
    if (own.unbroken) json.add(`,"pauses":false`);
    if (own.attached) json.add(`,"attached":true`);
    if (pairs.length > 0) {
      json.add(`,"setups":[`);
      json.list(pairs, (at) => {
        const { from, to, time } = rowsOf(draft, "setups")[at];
        json.add(`{"from":${JSON.stringify(textIn(from))},"to":${JSON.stringify(textIn(to))}`);
        json.number("time", times.length(time), { sheet: "setups", row: at, key: "time" });
        json.add("}");
      });
      json.add("]");
    }
    json.add("}");
  }

  #saysSomething(span: Span): boolean {
    const keys = [...OPERATION_KEYS, "due", "release", "weight", "family", ...(this.draft.noteKeys ?? [])];
    return rowsIn(span).some((row) => !isEmpty(this.draft.jobs[row], keys));
  }

  #job(span: Span): void {
    const { draft, times } = this;
    const json = this.#json;
    const rows = rowsIn(span);
    json.add(`{"name":${JSON.stringify(draft.jobs[span.first].name ?? "")}`, jobCell(span.first, "name"));
    json.jobNumber("release", rows, (text) => times.moment(text));
    json.jobNumber("due", rows, (text) => times.due(text));
    json.jobNumber("weight", rows);
    json.jobText("family", rows);
    if (draft.noteKeys) json.add(notesField("job", draft.jobs.slice(span.first, span.end)));
    json.add(`,"operations":[`);
    const route = rows.filter((row) => !isEmpty(draft.jobs[row], this.#operationKeys));
    json.list(route, (row) => this.#operation(row));
    json.add("]}");
  }

  #operation(row: number): void {
    const { draft, times } = this;
    const json = this.#json;
    const { place, duration, dwell, notBefore, stepFamily, begun } = draft.jobs[row];
    const names = this.#places.namesIn(place);
    if (names.length > 1) {
      this.#options(row, names);
    } else {
      const machine = names.length === 0 ? null : this.#nameFor(names[0]);
      json.add(`{"machine":${JSON.stringify(machine)}`, jobCell(row, machine ? "duration" : "place"));
      json.number("duration", times.length(duration), jobCell(row, "duration"));
    }
    json.number("dwell", times.length(dwell), jobCell(row, "dwell"));
    json.number("release", times.moment(notBefore), jobCell(row, "notBefore"));
    json.text("family", stepFamily, jobCell(row, "stepFamily"));
    if (begun?.trim() && !draft.calendar?.[0].now?.trim())
      throw new Fault("An operation has begun, so the calendar must say when now is.", jobCell(row, "begun"));
    json.number("start", times.moment(begun), jobCell(row, "begun"));
    if (draft.noteKeys) json.add(notesField("step", [draft.jobs[row]]));
    json.add("}");
  }

  #options(row: number, names: readonly string[]): void {
    const json = this.#json;
    const cell = jobCell(row, "duration");
    const durations = itemsIn(this.draft.jobs[row].duration);
    if (durations.length !== 1 && durations.length !== names.length)
      throw new Fault(`Give one duration for all ${names.length} choices, or one for each, parted by |.`, cell);
    const machines = names.flatMap((name) => this.#places.find(name)?.rows ?? []);
    if (new Set(machines).size < machines.length)
      throw new Fault("This choice names a machine twice, by itself or in its work centre.", jobCell(row, "place"));
    json.add(`{"options":[`, cell);
    names.forEach((name, at) => {
      json.add(`${commaUnless(at === 0)}{"machine":${JSON.stringify(this.#nameFor(name))}`, cell);
      json.number("duration", this.times.length(durations[at] ?? durations[0]), cell);
      json.add("}");
    });
    json.add("]");
  }

  #nameFor(typed: string): string | null {
    const target = this.#places.find(typed);
    return (target?.isGroup ? target.name : target && this.draft.places[target.rows[0]].name) ?? null;
  }
}

/** The engine blames a machine for hours that it has from the shop. */
function relocated(fault: Fault, { places }: GridDraft): Fault {
  const { message, cell } = fault;
  const isShops = cell?.sheet === "places" && /^the hours/i.test(message) && !places[cell.row].hours?.trim();
  return isShops ? new Fault(message, calendarCell("hours")) : fault;
}

/** Empty rows are passed over, and so is a job that has nothing but a name yet. */
export async function readShopGrid(engine: Duetime, typed: GridDraft): Promise<Reading> {
  const draft = withAllMachines(typed);
  const json = new ShopWriter(draft, await CellTimes.read(engine, draft)).write();
  try {
    const reading = await json.read(engine);
    return { ...reading, notices: [...reading.notices, ...spellingNotices(reading.instance)] };
  } catch (error) {
    throw error instanceof Fault ? relocated(error, draft) : error;
  }
}
