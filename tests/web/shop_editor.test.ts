import { afterAll, describe, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { isDraft, rowsOf } from "../../web/editor/draft.ts";
import { gridOf, isSameInstance, readDraft, textOf } from "../../web/editor/forms.ts";
import { layoutOf } from "../../web/editor/grid/columns.ts";
import { addNoteColumn, addRow, move, remove, setCell } from "../../web/editor/grid/grid_edits.ts";
import { editWith } from "./editing.ts";
import { randomShop, randomSource } from "./random_shop.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const edit = (text) => editWith(engine, text);
const SHEETS = ["jobs", "places", "setups", "calendar"];
const PAINT_SHOP = `title: Paint shop
clock: 2026-03-05 00:00, minutes
hours: Mon-Fri 08:00-16:00
closed: 2026-04-03 to 2026-04-06
machines: Lathe 1 (group Lathe), Lathe 2 (group Lathe, closed 2026-03-06 08:00..12:00)
machines: Paint (setup 10, setup black to white 90, family black, attached), Oven (hours 24/7, no pauses)
WO-1: Lathe 90, Paint 120; due 2026-03-06 16:00, family white, note Customer = Acme
WO-2: Lathe 45 | Oven 60 (step 10), Oven or Paint 30; family black`;

/** Each value of its JSON by its path, so that two instances can be told apart field by field. */
async function fieldsOf(instance) {
  const fields = {};
  const visit = (value, path) => {
    if (path.endsWith(".closed")) fields[path] = value.map(String).sort().join(" ");
    else if (typeof value !== "object") fields[path] = value;
    else for (const [key, inner] of Object.entries(value)) visit(inner, `${path}.${key}`);
  };
  visit(JSON.parse(await engine.instanceJson(instance)), "");
  delete fields[".version"];
  return fields;
}

const differences = (a, b) => Object.keys({ ...a, ...b }).filter((path) => a[path] !== b[path]);

describe("nothing of a shop is lost", () => {
  const seeds = Array.from({ length: Number(process.env.DUETIME_SHOPS ?? 40) }, (_, at) => at + 1);

  test("by going from the grid to the text and back, or through storage", { timeout: 60_000 }, async () => {
    let typedCount = 0;
    for (const seed of seeds) {
      const { instance } = await engine.read(randomShop(seed));
      const fields = await fieldsOf(instance);
      let current = instance;
      for (const formOf of [gridOf, textOf, gridOf]) {
        const draft = JSON.parse(JSON.stringify(await formOf(engine, current)));
        expect(isDraft(draft)).toBe(true);
        if (draft.text?.startsWith("title")) typedCount++;
        current = (await readDraft(engine, draft, "")).instance;
        expect(await fieldsOf(current), `seed ${seed}`).toEqual(fields);
        expect(isSameInstance(current, instance), `seed ${seed}`).toBe(true);
      }
    }
    expect(typedCount).toBeGreaterThan(seeds.length / 4);
  });

  /** For each column: what to type, and the fields that may change by it. */
  const EDITS = {
    "jobs.name": ["New job", /^\.jobs\./],
    "jobs.place": ["New", /operations\.\d+\.(machine|duration|options)|^\.machines\.\d+\.(name|hours|closed)/],
    "jobs.duration": ["0.125", /operations\.\d+\.(machine|duration|options)/],
    "jobs.due": ["777", /\.due$/],
    "jobs.release": ["0.5", /^\.jobs\.\d+\.release$/],
    "jobs.weight": ["77", /\.weight$/],
    "jobs.dwell": ["0.25", /\.dwell$/],
    "jobs.notBefore": ["0.5", /operations\.\d+\.release$/],
    "jobs.family": ["green", /^\.jobs\.\d+\.family$/],
    "jobs.stepFamily": ["green", /operations\.\d+\.family$/],
    "jobs.begun": ["59.75", /\.start$/],
    "jobs.note": ["Changed", /\.notes\./],
    "places.name": ["Renamed", /^\.machines\.\d+\.name$|\.machine$/],
    "places.headway": ["77", /\.headway$/],
    "places.group": ["New group", /\.group$|operations\.\d+\.(machine|duration|options)/],
    "places.hours": ["1-77 every 99", /\.hours\./],
    "places.closed": ["777..778", /\.closed$/],
    "places.unbroken": ["yes", /\.pauses$/],
    "places.setup": ["77", /\.setup$/],
    "places.family": ["green", /^\.machines\.\d+\.family$/],
    "places.attached": ["yes", /\.attached$/],
    "setups.place": ["Saw", /\.setups\./],
    "setups.from": ["green", /\.from$/],
    "setups.to": ["green", /\.to$/],
    "setups.time": ["77", /\.time$/],
    "calendar.start": ["1960-01-01", /^\.clock|^\.now|\.(due|release|start|closed)$|\.hours\./],
    "calendar.unit": ["second", /^\.clock|^\.now|\.(due|release|start|closed)$|\.hours\./],
    "calendar.hours": ["1-77 every 99", /\.hours\./],
    "calendar.closed": ["777..778", /\.closed$/],
    "calendar.now": ["777", /^\.now$/],
  };

  test("by editing any cell: only its own field changes, or a cell is marked", { timeout: 120_000 }, async () => {
    const effective = new Set();
    for (const seed of seeds) {
      const { instance } = await engine.read(randomShop(seed));
      const [fields, grid] = [await fieldsOf(instance), await gridOf(engine, instance)];
      const { below } = randomSource(seed);
      for (const sheet of SHEETS.filter((one) => grid[one])) {
        for (const { key } of layoutOf(grid, sheet).columns) {
          const column = `${sheet}.${key.includes(":") ? "note" : key}`;
          if (effective.has(column) && below(4) > 0) continue;
          const [text, allowed] = EDITS[column];
          const cell = { sheet, key, row: below(rowsOf(grid, sheet).length) };
          const where = `seed ${seed}, ${column} in row ${cell.row}`;
          const edited = setCell(grid, cell, text);
          const outcome = await readDraft(engine, edited, "").catch((fault) => fault);
          if (outcome instanceof Error) {
            expect(outcome.cell, `${where}: ${outcome.message}`).toBeTruthy();
          } else {
            const changed = differences(fields, await fieldsOf(outcome.instance));
            expect(
              changed.filter((path) => !allowed.test(path)),
              where,
            ).toEqual([]);
            expect(isSameInstance(outcome.instance, instance), where).toBe(changed.length === 0);
            if (changed.length > 0) effective.add(column);
          }
          const restored = setCell(edited, cell, rowsOf(grid, sheet)[cell.row][key] ?? "");
          expect(isSameInstance((await readDraft(engine, restored, "")).instance, instance), where).toBe(true);
        }
      }
    }
    expect([...effective].sort()).toEqual(Object.keys(EDITS).sort());
  });

  test("a line that a timetable cannot hold is edited as text", async () => {
    const { editor, shown } = await edit(
      JSON.stringify({
        now: 5,
        line: { stations: ["A", "B"] },
        jobs: [{ from: "A", operations: [{ to: "B", duration: 9, start: 1 }] }],
      }),
    );
    await editor.showTab("jobs");
    expect(editor.state).toMatchObject({ draft: { form: "text" }, remark: expect.stringMatching(/as text/) });
    editor.typeText(editor.state.draft.text.replace('"duration": 9', '"duration": 8'));
    const { now, operations } = await shown();
    expect([now, operations.start[0], operations.duration[0]]).toEqual([5, 1, 8]);
  });
});

describe("a shop with a calendar, choices and setups", () => {
  const routes = (editor) => editor.state.draft.jobs.map(({ place, duration }) => `${place}: ${duration}`);

  test("shows dates as dates, and says once what holds for the whole shop", async () => {
    const { editor } = await edit(PAINT_SHOP);
    const { jobs, places, calendar } = editor.state.draft;
    expect(jobs[0].due).toBe("2026-03-06 16:00");
    expect(routes(editor)).toEqual(["Lathe: 90", "Paint: 120", "Lathe | Oven: 45 | 60", "Oven | Paint: 30"]);
    expect(calendar[0]).toMatchObject({ hours: "Mon-Fri 08:00-16:00", closed: "2026-04-03 to 2026-04-06" });
    expect(places.map(({ hours, closed }) => hours ?? closed)).toEqual([
      undefined,
      "2026-03-06 08:00..12:00",
      undefined,
      "24/7",
    ]);
  });

  test("is built up from a classic one, which shows none of it at first", async () => {
    const { editor, type, at, shown } = await edit("A: Lathe 4, Paint 2\nB: Paint 1");
    const shownKeys = (sheet) =>
      layoutOf(editor.state.draft, sheet).columns.flatMap((one) => (one.isOptional ? [] : one.key));
    expect([shownKeys("jobs"), shownKeys("places")]).toEqual([
      ["name", "place", "duration", "due"],
      ["name", "headway"],
    ]);
    await editor.showTab("calendar");
    type(0, "start", "2 March 2026", "calendar");
    type(0, "hours", "Mon-Fri 8-16", "calendar");
    await editor.showTab("places");
    type(0, "group", "Lathe", "places");
    for (const name of ["Lathe ", "Lathe 1"]) type(0, "name", name, "places");
    at(0, "name", addRow, "places");
    type(1, "name", "Lathe 2", "places");
    type(1, "group", "Lathe", "places");
    await editor.showTab("setups");
    await editor.paste("paint\tA\tB\t30 min", ["place", "from", "to", "time"]);
    await editor.showTab("jobs");
    type(0, "due", "3 Mar 2026");
    type(2, "place", "Paint or Booth");
    type(2, "duration", "1 or 90 min");
    at(2, "name", addNoteColumn("Customer"));
    editor.type(editor.state.cursor, "Acme");
    const { machines, jobs, operations } = await shown();
    expect(editor.state.fault).toBeNull();
    expect(machines.map(({ name, hours }) => `${name} ${hours.open[0]}`)).toEqual([
      "Lathe 1 8,16",
      "Lathe 2 8,16",
      "Paint 8,16",
      "Booth 8,16",
    ]);
    expect(machines[2].setups).toEqual([{ from: "A", to: "B", time: 0.5 }]);
    expect([jobs[0].due, jobs[1].notes]).toEqual([48, [{ heading: "Customer", text: "Acme" }]]);
    expect([[...operations.options.machine], [...operations.options.duration]]).toEqual([
      [0, 1, 2, 3],
      [4, 4, 1, 1.5],
    ]);
  });

  test("choices and setups follow a machine that is renamed or removed", async () => {
    const { editor, type, at, shown } = await edit(PAINT_SHOP);
    for (const name of ["Lathe", "Paint or dip"]) type(2, "name", name, "places");
    expect((await shown()).machines[2]).toMatchObject({ name: "Paint or dip", setups: [{ time: 90 }] });
    expect(routes(editor)[3]).toBe('Oven | "Paint or dip": 30');
    for (const row of [2, 0]) at(row, "name", remove, "places");
    expect(routes(editor)).toEqual(["Lathe: 90", "Lathe | Oven: 45 | 60", "Oven: 30"]);
    at(0, "name", remove, "places");
    expect(routes(editor)).toEqual(["Oven: 60", "Oven: 30"]);
    expect((await shown()).jobs).toMatchObject([{ name: "WO-2", family: "black" }]);
  });

  test("jobs follow a work centre that is renamed machine by machine", async () => {
    const { editor, type, shown } = await edit(PAINT_SHOP);
    const before = await shown();
    await editor.showTab("places");
    for (const row of [0, 1]) for (const name of ["", "Turning"]) type(row, "group", name, "places");
    await editor.showTab("jobs");
    expect(routes(editor)[2]).toBe("Turning | Oven: 45 | 60");
    expect((await shown()).operations).toEqual(before.operations);
  });

  test("a job keeps its family and notes when its operations move or go, and a step takes its own along", async () => {
    const { at, jobs } = await edit(PAINT_SHOP);
    at(2, "place", move(1));
    at(0, "place", remove);
    expect((await jobs()).slice(-2)).toEqual([
      "WO-1: Paint 120; due 2026-03-06 16:00, family white, note Customer = Acme",
      "WO-2: Oven 30 | Paint 30, Lathe 45 | Oven 60 (step 10); family black",
    ]);
  });

  test.each(["2026-04-03, 2026-04-06", "3 April 2026; Apr 6, 2026"])(
    "the holidays %s close every machine",
    async (text) => {
      const { type, shown } = await edit(PAINT_SHOP);
      type(0, "closed", text, "calendar");
      const days = (await shown()).machines[3].closed.flat().map((minutes) => minutes / 1440);
      expect(days).toEqual([29, 30, 32, 33]);
    },
  );

  test("a family that is misspelt is pointed out", async () => {
    const { page, type, shown } = await edit(PAINT_SHOP);
    type(0, "to", "wite", "setups");
    await shown();
    expect(page.state.work.notices).toEqual(['A setup names the family "wite", which no job has.']);
  });

  test.each([
    ["jobs", 2, "due", "soon", /no time/],
    ["jobs", 2, "due", "04/05/2026", /day or the month/],
    ["jobs", 2, "release", "2026-01-01", /before the start/],
    ["jobs", 2, "duration", "1 | 2 | 3", /one for each/],
    ["jobs", 2, "duration", "1 | x", /number/],
    ["jobs", 2, "place", "Lathe | Lathe 1", /twice/],
    ["jobs", 1, "begun", "2026-03-05 09:00", /when now is/],
    ["jobs", 1, "family", "red", /twice/],
    ["places", 1, "hours", "Mon-Fry", /cannot be read/],
    ["places", 1, "hours", "8-40 every 24", /overlaps/],
    ["places", 1, "closed", "2026-03-06 08:00", /needs an end/],
    ["places", 2, "setup", "-1", /negative/],
    ["setups", 0, "place", "Nowhere", /No machine/],
    ["setups", 0, "to", "", /two families/],
    ["setups", 0, "time", "x", /number/],
    ["calendar", 0, "start", "Monday", /date and time/],
    ["calendar", 0, "hours", "8-40 every 24", /overlaps/],
    ["calendar", 0, "now", "2026-01-01", /before the start/],
  ])("%s, row %i with the %s %j is marked there", async (sheet, row, key, text, message) => {
    const { editor, type } = await edit(PAINT_SHOP);
    type(row, key, text, sheet);
    await editor.settled();
    expect(editor.state.fault).toMatchObject({ cell: { sheet, row, key }, message: expect.stringMatching(message) });
  });
});
