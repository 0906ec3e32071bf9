/** Inputs as textbooks, notebooks and production systems give them. Their right values are model-labelled. */

import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

const fixture = (name) => readFileSync(new URL(`../fixtures/layouts/${name}`, import.meta.url));
const read = async (input, options) =>
  JSON.parse(await duetime.instanceJson((await duetime.read(input, options)).instance));
const choicesOf = (operation) => operation.options ?? [operation];

function figuresOf({ jobs, machines }) {
  const operations = jobs.flatMap((job) => job.operations);
  const shortest = (operation) => Math.min(...choicesOf(operation).map(({ duration }) => duration));
  return {
    jobs: jobs.length,
    machines: machines.length,
    operations: operations.length,
    totalDuration: Number(operations.reduce((sum, operation) => sum + shortest(operation), 0).toFixed(2)),
    withChoice: operations.filter(({ options }) => options).length,
    releases: jobs.map(({ release = 0 }) => release),
    dues: jobs.map(({ due = null }) => due),
    weights: jobs.map(({ weight = 1 }) => weight),
    firstRoute: jobs[0].operations.map(({ machine, duration }) => `${machine}(${duration})`).join(" "),
  };
}

/** "Saw 4, Mill 2|Lathe 3; due 9 / Mill 3". The only machine of a table that names none is left out. */
function routesOf({ jobs, machines }) {
  const isAlone = machines.length === 1 && machines[0].name === "M1";
  const step = ({ machine, duration }) => (isAlone ? duration : `${machine} ${duration}`);
  const job = ({ operations, release = 0, due = null, weight = 1 }) => {
    const facts = [
      release > 0 && `release ${release}`,
      due !== null && `due ${due}`,
      weight !== 1 && `weight ${weight}`,
    ];
    const route = operations.map((operation) => choicesOf(operation).map(step).join("|")).join(", ");
    return [route, facts.filter(Boolean).join(", ")].filter(Boolean).join("; ");
  };
  return jobs.map(job).join(" / ");
}

/** What the command would be told: the first remedy about columns, or else the reading that was not taken. */
function remedyOf({ option, choices, remedies }) {
  if (!remedies) return { [option]: choices[1].value };
  const columns = {};
  for (const [role, name] of remedies[0].split("\n").map((pair) => pair.split("="))) (columns[role] ??= []).push(name);
  return { columns };
}

test.each(JSON.parse(String(fixture("cases.json"))))("$kind: $file", async ({ file, args, expect: figures }) => {
  const reading = read(fixture(file), { start: args?.[1] });
  if (figures.refusal) await expect(reading).rejects.toThrow(new RegExp(figures.refusal));
  else expect(figuresOf(await reading)).toMatchObject(figures);
});

// Each starts with "=== name: routes". Where the name ends in "?", the first remedy of its question must settle it.
const written = [...String(fixture("written.txt")).matchAll(/^=== (.*?): (.*)\n((?:(?!=== ).*\n)*)/gm)];

test.each(written.map(([, ...parts]) => parts))("%s", async (name, routes, text) => {
  const question = await duetime.read(text).then(
    ({ doubts }) => doubts[0]?.question,
    (error) => error.question ?? Promise.reject(error),
  );
  expect(question !== undefined, "whether it asks").toBe(name.endsWith("?"));
  expect(routesOf(await read(text, question && remedyOf(question)))).toBe(routes);
});

describe.each(["ods", "biff8", "xlsx"])("a workbook saved as %s", (bookType) => {
  function saved(sheets, edit = () => {}) {
    const book = utils.book_new();
    for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    edit(book.Sheets);
    return new Uint8Array(write(book, { bookType, type: "array" }));
  }

  test("has its dates, clock times, merged cells and second sheet", async () => {
    const day = (serial) => ({ t: "n", v: serial, z: "yyyy/mm/dd hh:mm" });
    const sheets = {
      Routes: [
        ["Job", "Machine", "Duration (h)"],
        ["A", "Säge", 1.25],
        ["B", null, { t: "n", v: 0.0625, z: "hh:mm" }],
      ],
      Orders: [
        ["Job", "Release", "Due"],
        ["A", day(46083), day(46084.5)],
      ],
    };
    const bytes = saved(sheets, ({ Routes }) => (Routes["!merges"] = [utils.decode_range("B2:B3")]));
    const instance = await read(bytes);
    expect([routesOf(instance), instance.clock.start]).toEqual(["Säge 1.25; due 36 / Säge 1.5", "2026-03-02T00:00"]);
  });

  test("shares its machines among several tables of operations", async () => {
    const week = (time) => [
      ["Job", "Machine", "Duration"],
      ["A", "Saw", time],
    ];
    const machines = [
      ["Machine", "Count"],
      ["Saw", 2],
    ];
    const bytes = saved({ "Week 1": week(3), "Week 2": week(5), Machines: machines });
    const { choice, instance } = await duetime.read(bytes, { instance: "Week 2" });
    expect([choice.names, instance.machines.length, instance.operations.duration[0]]).toEqual([
      ["Week 1", "Week 2"],
      2,
      5,
    ]);
  });

  test("is refused when it is cut off", async () => {
    await expect(duetime.read(saved({ Plan: [["A"]] }).subarray(0, 600))).rejects.toThrow("damaged");
  });
});

describe("OpenDocument", () => {
  function withRows(edit) {
    const rows = [
      ["Job", "Machine", "Duration"],
      ["Old", "Saw", 9],
      ["A", "Saw", 4],
    ];
    const book = utils.book_new(utils.aoa_to_sheet(rows), "Plan");
    const files = unzipSync(new Uint8Array(write(book, { bookType: "ods", type: "array" })));
    let row = 0;
    const xml = strFromU8(files["content.xml"]).replace(/<table:table-row/g, (tag) =>
      row++ === 1 ? `${tag} ${edit}` : tag,
    );
    return zipSync({ ...files, "content.xml": strToU8(xml) });
  }

  test("leaves out the rows that a filter hides, unless it is told to read them", async () => {
    const bytes = withRows('table:visibility="filter"');
    expect((await duetime.read(bytes)).doubts[0].question.option).toBe("hidden");
    expect(routesOf(await read(bytes))).toBe("Saw 4");
    expect(routesOf(await read(bytes, { hidden: "read" }))).toBe("Saw 9 / Saw 4");
  });

  test("is refused before its repeated rows are spelled out", async () => {
    await expect(duetime.read(withRows('table:number-rows-repeated="900000000"'))).rejects.toThrow("limit");
  });
});
