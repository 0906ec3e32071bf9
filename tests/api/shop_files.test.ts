import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { afterAll, expect, test } from "vitest";
import { FORMATS } from "../../bindings/output/export/formats.ts";
import { templateSheets } from "../../bindings/output/export/template.ts";
import { writeWorkbook } from "../../bindings/output/export/workbook.ts";
import { createDuetime } from "../../dist/lib/index.js";

const engine = createDuetime();
afterAll(() => engine.close());

const sample = (name) => readFileSync(new URL(`../fixtures/samples/${name}`, import.meta.url));
const orderBook = async () => (await engine.read(sample("order-book.xlsx"), { dueAt: "end" })).instance;
const problemOf = (instance) => ({ ...instance, name: "", jobs: instance.jobs.map((job) => ({ ...job, notes: [] })) });

async function written(name, holds, instance, solution) {
  const { writers } = FORMATS.find((format) => format.name === name && format.holds === holds);
  return writers.xlsx({ engine, instance, solved: solution && { solution, label: "EDD" } });
}

test("the order book's workbook is the shop of its JSON", async () => {
  const { instance, notices, dueDay } = await engine.read(sample("order-book.xlsx"), { dueAt: "end" });
  expect(problemOf(instance)).toEqual(problemOf((await engine.read(sample("order-book.json"))).instance));
  expect(notices).toContain('Duration = "Setup (min)" + "Run per piece (min)" × "Quantity".');
  expect(dueDay).toBe("2026-03-06");
});

test("a shop goes out as a workbook and comes back the same, also from its sheets as CSV files in a zip", async () => {
  const instance = await orderBook();
  const { content, warnings } = await written("table", "instance", instance);
  const back = await engine.read(content, { fileName: instance.name });
  expect([back.instance, back.dueDay, warnings]).toEqual([instance, undefined, []]);

  const text = (cell) => (cell instanceof Date ? cell.toISOString().slice(0, 19) : cell);
  const { sheets } = await engine.workbook(instance, { form: "table" });
  const files = sheets.map(({ name, rows }) => [`shop/${name}.csv`, rows.map((row) => row.map(text).join(";"))]);
  const zip = zipSync(Object.fromEntries(files.map(([name, lines]) => [name, strToU8(lines.join("\r\n"))])));
  expect((await engine.read(zip, { fileName: instance.name })).instance).toEqual(instance);
  expect((await engine.csv(instance, { form: "table" })).warnings.join()).toContain("A workbook holds them");
});

test("a plan's sheets have real dates and the planner's columns, and its result opens beside the workbook", async () => {
  const instance = await orderBook();
  const solution = await engine.solve(instance, { algorithm: "edd" });
  const { content } = await written("table", "schedule", instance, solution);
  const [{ data }, jobs] = await readXlsxFile(content.slice().buffer);
  expect(Object.fromEntries(data[0].map((heading, at) => [heading, data[1][at]]))).toMatchObject({
    job: "WO-101",
    step: 10,
    machine: instance.machines[solution.machines[0]].name,
    start: expect.toSatisfy((date) => Math.abs(date - Date.UTC(2026, 2, 5, 0, solution.starts[0])) < 1000),
    Product: "Flange",
    Quantity: 40,
  });
  expect(jobs.data[0].slice(-3)).toEqual(["late by", "Product", "Quantity"]);
  expect((await engine.read(content)).instance.machines).toEqual(instance.machines);

  const lists = await readXlsxFile(
    (await written("work-lists", "schedule", instance, solution)).content.slice().buffer,
  );
  expect(lists.map(({ sheet }) => sheet)).toEqual(["Lathe 1", "Lathe 2", "Paint", "Oven"]);
  expect(lists.flatMap((list) => list.data.slice(1))).toHaveLength(solution.starts.length);

  const result = { name: "plan.json", content: await engine.resultJson(instance, solution) };
  const both = await engine.read([{ name: "book.xlsx", content: sample("order-book.xlsx") }, result], { dueAt: "end" });
  expect(both.schedule.starts).toEqual(solution.starts);
});

test("the template reads back without a question, and with nothing unused", async () => {
  const { content } = await writeWorkbook(templateSheets(new Date(2026, 2, 4)));
  const { instance, notices, dueDay } = await engine.read(content);
  expect([instance.clock, dueDay]).toEqual([{ start: "2026-03-09T00:00", unit: "minute" }, undefined]);
  expect([instance.jobs[0].due, ...instance.operations.duration.slice(0, 3)]).toEqual([2880, 110, 150, 120]);
  expect(instance.machines.map(({ closed }) => closed.length)).toEqual([1, 1, 2, 1, 1, 1]);
  expect(notices.join()).not.toMatch(/not used|not in/i);
});
