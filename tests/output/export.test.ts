import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { afterAll, describe, expect, test } from "vitest";
import { DARK, LIGHT } from "../../bindings/output/chart/theme.ts";
import { chartPicture, viewsOf } from "../../bindings/output/export/charts.ts";
import { fileContent, FORMATS, writersOf } from "../../bindings/output/export/formats.ts";
import { SvgPainter } from "../../bindings/output/export/svg_painter.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { STANDARD_TEXT, TWO_JOBS } from "../support/samples.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const LOOK = { theme: LIGHT, hasTitle: true };
const ODD_NAMES = ["=1+1", "<b>", "@SUM(A1)", "007", 'Öl & "Säge", 木'];
const ODD_SHOP = JSON.stringify({
  name: "<i>=2</i>",
  jobs: ODD_NAMES.map((name, due) => ({ name, due, operations: [{ machine: "-1+<u>", duration: 2 }] })),
});
const VALLEY = readFileSync("tests/fixtures/samples/valley-line.csv", "utf8");
const ODD_LINE = "train,station,arrival,departure\n=1+1,<b>,,08:00\n=1+1,+A,08:10,\n<i>,+A,,08:05\n<i>,<b>,08:20,\n";

async function solvedSubject(input) {
  const instance = typeof input === "string" ? (await engine.read(input)).instance : input;
  return { engine, instance, solved: { solution: await engine.solve(instance, { algorithm: "fifo" }), label: "FIFO" } };
}

const filesOf = (holds) =>
  FORMATS.filter((format) => format.holds === holds).flatMap((format) =>
    writersOf(format).map(([extension, write]) => ({ name: format.name, extension, write })),
  );
const fileOf = (holds, extension) => filesOf(holds).find((file) => file.extension === extension);

async function readBack({ extension, write }, subject) {
  const written = await write(subject);
  const content = fileContent(extension, written);
  return { ...(await engine.read(typeof content === "string" ? Buffer.from(content) : content)), ...written };
}

const problemOf = ({ jobs, machines, operations }) => ({ jobs, machines, operations });
const routesOf = ({ operations: { job, machine, duration } }) => ({ job, machine, duration });
const chartOf = ({ instance, solved }, view) => ({ instance, view, runs: [{ schedule: solved.solution, label: "" }] });

describe.each(filesOf("instance"))("an instance as $name, $extension", (file) => {
  test.each([
    ["every field", JSON.stringify(TWO_JOBS)],
    ["odd names", ODD_SHOP],
    ["a benchmark", STANDARD_TEXT],
    ["a timetable", VALLEY],
  ])("reads back with %s, but for its warning", async (_, text) => {
    const { instance } = await engine.read(text);
    const back = await readBack(file, { engine, instance });
    if (file.name === "standard" && text !== STANDARD_TEXT) {
      expect(back.warnings.join()).toContain("job names");
      expect(routesOf(back.instance)).toEqual(routesOf(instance));
      return;
    }
    expect(problemOf(back.instance)).toEqual(problemOf(instance));
    if (back.warnings.length === 0) expect(back.instance.line).toEqual(instance.line);
  });
});

describe.each(filesOf("timetable").filter(({ name }) => name !== "page"))("a $name as $extension", (file) => {
  test.each([
    ["a line", VALLEY],
    ["odd names", ODD_LINE],
  ])("reads back with %s: as wished the same, and solved without a conflict", async (_, text) => {
    const subject = await solvedSubject(text);
    const wished = await readBack(file, { ...subject, solved: undefined });
    expect(wished.instance.jobs).toEqual(subject.instance.jobs);
    if (wished.warnings.length === 0) expect(problemOf(wished.instance)).toEqual(problemOf(subject.instance));
    const solved = await readBack(file, subject);
    expect(solved.choice).toBeUndefined();
    expect((await engine.solve(solved.instance, { algorithm: "fifo" })).value).toBe(0);
  });
});

test("a schedule's JSON opens with its instance and its start times, also one made by hand", async () => {
  const subject = await solvedSubject(VALLEY);
  subject.solved.solution = { ...subject.solved.solution, algorithm: "own" };
  const { instance, schedule } = await readBack(fileOf("schedule", "json"), subject);
  expect([instance, schedule.starts]).toEqual([subject.instance, subject.solved.solution.starts]);
});

test.each([ODD_SHOP, STANDARD_TEXT, VALLEY])("a schedule's workbook opens without a question (%#)", async (text) => {
  const subject = await solvedSubject(text);
  const { instance, choice, notices } = await readBack(fileOf("schedule", "xlsx"), subject);
  expect([instance.jobs, choice]).toEqual([subject.instance.jobs, undefined]);
  expect(notices.join()).not.toContain("Summary");
});

test("a workbook has names as text and figures as numbers, and no formula", async () => {
  const subject = await solvedSubject(ODD_SHOP);
  const { content } = await fileOf("schedule", "xlsx").write(subject);
  const [, jobs, summary] = await readXlsxFile(content.slice().buffer);
  expect(jobs.data.slice(1).map(([name]) => name)).toEqual(ODD_NAMES);
  expect(summary.data[1].slice(0, 2)).toEqual(["Total tardiness", subject.solved.solution.value]);
  for (const part of Object.values(unzipSync(content))) expect(strFromU8(part)).not.toMatch(/<[fiu]>/);
});

test("names are no formula in CSV, and no markup in a page or a chart", async () => {
  const subject = await solvedSubject(ODD_LINE);
  for (const file of ["schedule", "timetable", "instance"].flatMap(filesOf)) {
    const { content } = await file.write(subject);
    if (file.extension === "csv") expect(content).not.toMatch(/(^|,)"?[=+@]/m);
    if (file.extension === "html") expect(content).not.toMatch(/<[bi]>/);
  }
  for (const view of viewsOf(subject.instance)) {
    const { svg } = await chartPicture(engine, chartOf(subject, view), LOOK);
    expect(svg).toContain("&#60;b&#62;");
    expect(svg).not.toMatch(/<[bi]>|<script|style|href|NaN|Infinity|undefined/);
  }
});

test("the SVG painter drops control characters, splits off an alpha and scales text", () => {
  const painter = new SvgPainter(10);
  painter.text("a\u0000\u001b\ud800b😀", 0, 0, { color: "#11223380", scale: 2 });
  const { svg } = painter.finish("", 10, 10, "#ffffff");
  expect(svg).toContain('font-size="20" fill="#112233" fill-opacity="0.5">a   b😀</text>');
  expect(painter.measure("é")).toBe(painter.measure("e"));
  expect(painter.measure("木")).toBeGreaterThan(painter.measure("e"));
});

test("a figure has its title, total and legend, or is bare and dark", async () => {
  const chart = chartOf(await solvedSubject(ODD_SHOP), "machine");
  const { svg } = await chartPicture(engine, chart, LOOK);
  expect(svg).toMatch(/Total tardiness 20 · 5 of 5 jobs late.*<\/text>[^]*>Past due<\/text>/);
  const bare = await chartPicture(engine, chart, { theme: DARK, hasTitle: false });
  expect(bare.svg).toContain('fill="#191c22"');
  expect(bare.svg).not.toMatch(/<text.*Total tardiness/);
});

test("a crowd of bars stays vector, with fewer shapes than operations, and fits a workbook", async () => {
  const subject = await solvedSubject(await engine.generate({ kind: "shop", jobs: 2500, machines: 2, seed: 1 }));
  const { svg } = await chartPicture(engine, chartOf(subject, "machine"), LOOK);
  expect(svg).not.toContain("<image");
  expect(svg.match(/<rect/g).length).toSatisfy((count) => count > 500 && count < 2500);
  expect((await fileOf("schedule", "xlsx").write(subject)).warnings).toEqual([]);
});
