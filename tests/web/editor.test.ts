import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { GALLERY } from "../../examples/gallery.ts";
import { gridOf, readDraft, textOf } from "../../web/editor/forms.ts";
import { addJob, addRow, move, remove } from "../../web/editor/grid/grid_edits.ts";
import { linkSource, textSource } from "../../web/opening/sources.ts";
import { editorOf, editWith } from "./editing.ts";
import { memoryStorage } from "./memory_storage.ts";
import { visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8");
const example = (id) => GALLERY.find((one) => one.id === id).content;
const SHOP = "title: Two\nChair: Saw 4, Lathe 2; due 5\nTable: Lathe 5, Saw 3; due 8, weight 2";
const ODD_SHOP = JSON.stringify({
  name: "Odd",
  machines: [{ name: "idle" }, { name: "saw", headway: 0.5 }, { name: "Saw" }],
  jobs: [
    { name: "A", due: -2, weight: 0, operations: [{ machine: "Saw", duration: 0, dwell: 1.125, release: 3 }] },
    { name: "A", weight: 0.000001, operations: [{ machine: "saw", duration: 1234.567 }] },
  ],
});
const oddLine = (clock) =>
  JSON.stringify({
    name: "Odd line",
    machines: [{ name: "down", headway: 0.333 }, { name: "siding" }, { name: "up", headway: 2 }],
    line: { ...clock, stations: ["A", "B", "C"], sections: [{ tracks: 1 }, { machines: ["up", "down"] }] },
    jobs: [
      {
        name: "T",
        from: "A",
        release: 1,
        operations: [
          { to: "B", duration: 1.001, dwell: 2 },
          { to: "A", duration: 30, dwell: 1, release: 9 },
        ],
      },
      { name: "T", from: "C", due: -1.007, operations: [{ to: "B", duration: 3, release: 4 }] },
    ],
  });

const edit = (text, storages = undefined) => editWith(engine, text, storages);

describe("nothing is lost", () => {
  const contents = [
    ...GALLERY.filter(({ id }) => id !== "long-railway").map(({ id, content }) => [id, content]),
    ["a timetable", fixture("samples/valley-line.csv")],
    ["an odd shop", ODD_SHOP],
    ["an odd line", oddLine({ unit: "hour", clock: "23:30" })],
    ["a line without a clock", oddLine({})],
  ];
  test.each(contents)("%s reads back the same from the grid and from the text", async (_, content) => {
    const instance =
      typeof content === "string" ? (await engine.read(content)).instance : await engine.generate(content);
    for (const draft of [await gridOf(engine, instance), await textOf(engine, instance)]) {
      const reading = await readDraft(engine, JSON.parse(JSON.stringify(draft)), "");
      expect(await engine.instanceJson(reading.instance)).toBe(await engine.instanceJson(instance));
    }
  });

  test("looking at every tab changes neither the work nor the history", async () => {
    const { page, editor, shown } = await edit(SHOP);
    // Opening the shop adds an entry, once its link is made.
    await expect.poll(() => page.entries.length, { timeout: 20_000 }).toBe(2);
    const [{ work }, entries] = [page.state, page.entries.length];
    for (const tab of ["places", "text", "jobs"]) await editor.showTab(tab);
    expect(await shown()).toBe(work.instance);
    expect([page.entries.length, editor.state.canUndo]).toEqual([entries, false]);
  });

  test.each([example("coast-morning"), oddLine({ unit: "minute" }), oddLine({})])(
    "one changed time changes only its run",
    async (content) => {
      const { editor, shown, type } = await edit(content);
      const before = await shown();
      const last = before.jobs[0].operationCount;
      type(last, "arrival", before.line.unitSeconds ? "09:00" : "100");
      const after = await shown();
      expect(editor.state.fault).toBeNull();
      const changed = [...after.operations.duration.keys()].filter(
        (at) => after.operations.duration[at] !== before.operations.duration[at],
      );
      expect(changed).toEqual([last - 1]);
      expect([after.machines, after.jobs.slice(1), after.operations.dwell]).toEqual([
        before.machines,
        before.jobs.slice(1),
        before.operations.dwell,
      ]);
    },
  );
});

describe("a shop", () => {
  test("jobs and operations are added, moved and removed, and each step can be undone", async () => {
    const { editor, at, type, jobs } = await edit(SHOP);
    const before = await jobs();
    at(0, "place", move(1));
    at(0, "name", move(1));
    expect(await jobs()).toEqual([before[1], "Chair: Lathe 2, Saw 4; due 5"]);
    at(0, "duration", remove);
    at(0, "name", addJob);
    type(1, "place", " saw");
    type(1, "duration", "2,5");
    expect(await jobs()).toEqual(["Table: Saw 3; due 8, weight 2", "J3: Saw 2.5", "Chair: Lathe 2, Saw 4; due 5"]);
    while (editor.state.canUndo) editor.step(-1);
    expect(await jobs()).toEqual(before);
    editor.step(1);
    expect((await jobs())[0]).toBe("Chair: Lathe 2, Saw 4; due 5");
  });

  test("a machine that is renamed by way of another's name keeps its own operations", async () => {
    const { editor, type, jobs, at } = await edit(SHOP);
    for (const name of ["", "Lathe"]) type(0, "name", name, "places");
    await editor.settled();
    expect(editor.state.fault.cell).toMatchObject({ sheet: "places", key: "name" });
    type(0, "name", "Lathe B", "places");
    expect((await jobs())[0]).toBe("Chair: Lathe B 4, Lathe 2; due 5");
    at(0, "name", remove, "places");
    expect(await jobs()).toEqual(["Chair: Lathe 2; due 5", "Table: Lathe 5; due 8, weight 2"]);
  });

  test.each([
    [1, "duration", "two"],
    [1, "duration", "-1"],
    [1, "duration", ""],
    [3, "place", ""],
    [3, "dwell", "-1"],
    [2, "weight", "-1"],
    [1, "due", "6"],
  ])("row %i with the %s %j is marked there, and the chart stays", async (row, key, text) => {
    const { page, editor, type } = await edit(SHOP);
    const { work, shown } = page.state;
    type(row, key, text);
    await editor.settled();
    expect(editor.state.fault.cell).toEqual({ sheet: "jobs", row, key });
    expect(editor.state.fault.message).not.toMatch(/line \d/i);
    expect(page.state.work).toBe(work);
    expect(page.state.shown).toBe(shown);
  });

  test("pasted cells go in at the cursor, and a table with headings replaces the grid", async () => {
    const { editor, jobs } = await edit(SHOP);
    const keys = ["name", "place", "duration", "due"];
    editor.moveTo({ sheet: "jobs", row: 2, key: "name" });
    await editor.paste("Stool\tSaw\t1\t9\r\nStool\tDrill\t2\t9\r\nBed\tSaw\t7\t\r\n", keys);
    expect((await jobs()).slice(1)).toEqual(["Stool: Saw 1, Drill 2; due 9, weight 2", "Bed: Saw 7"]);
    editor.moveTo({ sheet: "jobs", row: 0, key: "name" });
    await editor.paste("Resource\tOrder\tTime\nOven\tRye\t3\n", keys);
    expect(await jobs()).toEqual(["Rye: Oven 3"]);
  });

  test("the chart never goes blank, and the first due date changes the objective", async () => {
    const { page, type, shown } = await edit("A: Saw 4");
    const blanks = [];
    page.subscribe((state) => state.shown || blanks.push(state));
    type(0, "due", "1");
    await shown();
    expect(page.state.shown.schedule).toMatchObject({ objective: "tardiness", value: 3 });
    expect(blanks).toEqual([]);
  });
});

describe("a railway", () => {
  test("trains run through a new station, and follow one that is renamed, moved or removed", async () => {
    const { at, type, stops } = await edit(example("one-meet"));
    at(0, "name", addRow, "places");
    type(1, "name", "Weir", "places");
    type(1, "km", "3", "places");
    type(0, "name", "Port", "places");
    expect((await stops("Uphill")).slice(0, 3)).toEqual(["Port 08:00", "Weir 08:03 08:03", "Mill 08:09 08:10"]);
    at(1, "name", remove, "places");
    at(1, "name", move(1), "places");
    expect(await stops("Uphill")).toEqual(["Port 08:00", "Orchard 08:09 08:10", "Mill 08:24 08:25", "Summit 08:33"]);
    at(0, "name", remove, "places");
    expect((await stops("Uphill"))[0]).toBe("Orchard 08:10");
  });

  test("a time with seconds is kept exactly on a line that counted minutes", async () => {
    const { type, stops } = await edit(example("one-meet"));
    const others = await stops("Downhill");
    type(1, "arrival", "08:08:20");
    expect([(await stops("Uphill"))[1], await stops("Downhill")]).toEqual(["Mill 08:08:20 08:10", others]);
  });

  test("a new train may skip stations and leave before all others", async () => {
    const { at, type, stops, shown } = await edit(example("one-meet"));
    const others = await stops("Downhill");
    at(7, "name", addJob);
    type(8, "place", "summit");
    type(8, "departure", "7.30");
    type(9, "place", "Mill");
    type(9, "arrival", "0752");
    type(0, "double", "yes", "places");
    expect(await stops("T3")).toEqual(["Summit 07:30", "Orchard 07:38 07:38", "Mill 07:52"]);
    expect(await stops("Downhill")).toEqual(others);
    expect((await shown()).machines).toHaveLength(4);
  });

  test.each([
    ["jobs", 1, "departure", "08:02"],
    ["jobs", 2, "arrival", "soon"],
    ["jobs", 2, "place", "Nowhere"],
    ["jobs", 2, "stop", "x"],
    ["places", 1, "km", "x"],
    ["places", 1, "headway", "-1"],
    ["places", 1, "name", "Summit"],
  ])("%s, row %i with the %s %j is marked there", async (sheet, row, key, text) => {
    const { editor, type } = await edit(example("one-meet"));
    type(row, key, text, sheet);
    await editor.settled();
    expect(editor.state.fault.cell).toEqual({ sheet, row, key });
  });
});

describe("storage", () => {
  const storagesOf = (lasting = memoryStorage(), tab = memoryStorage()) => ({ lasting: () => lasting, tab: () => tab });
  const namesIn = async (page) => (await page.recents.list()).map(({ value }) => value.name).sort();

  test("half-typed text survives a reload beside the last good chart, and Back leads to the original", async () => {
    const storages = storagesOf();
    const { page, editor } = await edit(SHOP, storages);
    const jobsInHistory = async () => (await engine.read(page.entries.at(-1).link)).instance.jobs.length;
    await expect.poll(jobsInHistory).toBe(2);
    await editor.showTab("text");
    editor.typeText("A: Saw 9");
    await editor.settled();
    editor.typeText("A: Saw 9\nB: Saw");
    await expect.poll(jobsInHistory).toBe(1);

    const again = await editorOf(await visitWith(engine, page.entries.at(-1), storages));
    expect(await again.jobs()).toEqual(["A: Saw 9"]);
    expect(again.editor.state).toMatchObject({ draft: { text: "A: Saw 9\nB: Saw" }, fault: { line: 2 } });
    const { state } = await visitWith(engine, page.entries.at(-2), storages);
    expect([state.editing, state.work.instance.jobs.length]).toEqual([null, 2]);
  });

  test("two tabs that edit one instance each keep their latest version, and the original stays", async () => {
    const lasting = memoryStorage();
    const tabs = [await edit(SHOP, storagesOf(lasting)), await edit(SHOP, storagesOf(lasting))];
    for (const version of [1, 2]) {
      for (const [tab, { editor, page }] of tabs.entries()) {
        editor.rename(`Tab ${tab} v${version}`);
        await editor.settled();
        await page.recents.list();
      }
    }
    expect(await namesIn(tabs[0].page)).toEqual(["Tab 0 v2", "Tab 1 v2", "Two"]);
  });

  test.each([
    [
      "full",
      () => ({
        ...memoryStorage(),
        setItem: () => {
          throw new Error("quota");
        },
      }),
    ],
    [
      "blocked",
      () => {
        throw new Error("denied");
      },
    ],
  ])("%s storage breaks nothing", async (_, access) => {
    const { page, editor, type, jobs } = await edit(SHOP, { lasting: access, tab: access });
    type(0, "duration", "7");
    expect((await jobs())[0]).toMatch(/Saw 7/);
    expect([editor.state.isKept, page.state.problem, await namesIn(page)]).toEqual([false, null, []]);
  });

  test("only the newest instances are kept, and records that are damaged or of a later version are left alone", async () => {
    const foreign = { "duetime.recent.a": "{", "duetime.recent.b": '{"version":2}' };
    const lasting = memoryStorage(foreign);
    const { page } = await edit(SHOP, storagesOf(lasting));
    for (let duration = 1; duration < 15; duration++) await page.navigation.open(textSource(`A: Saw ${duration}`));
    expect(await namesIn(page)).toHaveLength(12);
    expect(lasting).toHaveLength(14);
  });

  test("what version 1 stored still opens", async () => {
    const { localStorage, sessionStorage } = JSON.parse(fixture("v1/storage.json"));
    const storages = storagesOf(memoryStorage(localStorage), memoryStorage(sessionStorage));
    const page = await visitWith(engine, "#example=bakery&algorithm=edd", storages);
    const [recent] = await page.recents.list();
    await page.navigation.open(linkSource(recent.value.link));
    expect(page.state.work.instance.name).toBe("Two");

    const resume = async (draft) => editorOf(await visitWith(engine, { ...page.entries[0], draft }, storages));
    expect(await (await resume("shop")).jobs()).toEqual([
      "Chair: Saw 4, Lathe 2; due 5",
      "Table: Lathe 5, Saw 3; due 8, weight 2",
    ]);
    expect((await (await resume("line")).stops("Uphill")).at(-1)).toBe("Summit 08:33");
    expect((await resume("text")).editor.state.draft.text).toBe("Chair: Saw 4, Lathe");
  });

  test("what was stored for a real shop and a later objective still opens", async () => {
    const { localStorage, sessionStorage, historyEntry } = JSON.parse(fixture("v2/storage.json"));
    const storages = storagesOf(memoryStorage(localStorage), memoryStorage(sessionStorage));
    const { page, shown } = await editorOf(await visitWith(engine, historyEntry, storages));
    const { instance } = await engine.read(fixture("v2/instance.json"));
    const edited = { ...instance, jobs: instance.jobs.with(0, { ...instance.jobs[0], weight: 4 }) };
    expect([await shown(), page.state.settings.objective]).toEqual([edited, "late-jobs"]);

    const recents = await Promise.all((await page.recents.list()).map(({ value }) => engine.read(value.link)));
    expect(recents.map((recent) => recent.instance)).toContainEqual(instance);
  });
});
