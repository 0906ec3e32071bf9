import { readFileSync } from "node:fs";
import { gzipSync, strToU8, zipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import { createDuetime } from "../../dist/lib/index.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

const file = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const sample = (name) => file(`tests/fixtures/samples/${name}`);
const best = async (input, options) => (await duetime.solve((await duetime.read(input, options)).instance)).value;

async function jobsOf(input, options) {
  const { text } = await duetime.instanceText((await duetime.read(input, options)).instance, { form: "typed" });
  return text.split("\n\n")[1].split("\n").slice(0, -1);
}

async function workbook(sheets) {
  const data = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }));
  return new Uint8Array(await (await writeXlsxFile(data).toBlob()).arrayBuffer());
}

test.each(["workshop.csv", "workshop-excel-de.csv", "workshop-typed.txt"])("%s has the optimum 16", async (name) => {
  expect(await best(sample(name))).toBe(16);
});

test.each(["valley-line.csv", "valley-line-printed.csv"])("%s has its optima, also with R1 late", async (name) => {
  expect(await best(sample(name))).toBe(1980);
  expect(await best(sample(name), { delays: [{ job: "R1", time: 10 }] })).toBe(3300);
});

test.each(["formats", "railway"])("every example in docs/%s.md opens", async (name) => {
  const examples = [...String(file(`docs/${name}.md`)).matchAll(/```(?:csv|text|json)\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThan(2);
  for (const [, text] of examples) expect((await duetime.read(text)).instance.jobs.length, text).toBeGreaterThan(0);
});

describe("encodings", () => {
  const table = (job, machine) => `job,machine,duration\n${job},${machine},1\n`;

  /** By trying each byte and pair of bytes, as nothing here encodes code pages. */
  function encode(text, label) {
    const decode = (...bytes) => new TextDecoder(label).decode(Uint8Array.from(bytes), { stream: true });
    const codes = new Map();
    for (let lead = 255; lead >= 0; lead--) {
      if (decode(lead) !== "") codes.set(decode(lead), [lead]);
      else for (let trail = 64; trail < 255; trail++) codes.set(decode(lead, trail), [lead, trail]);
    }
    return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
  }

  test.each([
    ["windows-1252", "Café crème", "Säge"],
    ["windows-1252", "Ø 12 größer", "Fraiseuse à bois"],
    ["windows-1250", "Krzesło łąka", "Żuraw"],
    ["windows-1251", "Стул", "Пила и станок"],
    ["windows-1253", "Καρέκλα", "Τόρνος"],
    ["shift_jis", "いす", "ボール盤"],
    ["gbk", "订单椅子", "车床和铣床"],
  ])("%s is guessed from %s", async (label, job, machine) => {
    const { instance, guessedEncoding } = await duetime.read(encode(table(job, machine), label));
    expect([guessedEncoding, instance.jobs[0].name, instance.machines[0].name]).toEqual([label, job, machine]);
  });

  test("UTF-16 needs no mark, a guess can be overridden, and composed letters are one", async () => {
    expect(await jobsOf(Buffer.from(`注文\n${table("椅", "M")}`, "utf16le"))).toEqual(["椅: M 1"]);
    expect(await jobsOf(encode(table("Dřevo", "M"), "windows-1250"), { encoding: "windows-1250" })).toEqual([
      "Dřevo: M 1",
    ]);
    expect((await duetime.read("A: S\u00e4ge 1, Sa\u0308ge 2")).instance.machines).toHaveLength(1);
  });
});

describe("archives", () => {
  test("are unpacked, also inside each other", async () => {
    const packed = gzipSync(sample("workshop.csv"));
    expect((await duetime.read(packed, { fileName: "week.csv.gz" })).instance.name).toBe("week");
    expect(await best(zipSync({ "__MACOSX/._a": strToU8("\0"), "data/a.csv.gz": packed }))).toBe(16);
  });

  test("offer each instance that they hold", async () => {
    const archive = zipSync({ "README.txt": strToU8("Hello"), "a.txt": strToU8("A: M 1"), "b.txt": strToU8("B: M 2") });
    expect((await duetime.read(archive)).choice).toEqual({ names: ["a", "b"], index: 0 });
    expect(await jobsOf(archive, { instance: "b" })).toEqual(["B: M 2"]);
  });

  test("bring a result with its instance", async () => {
    const { instance } = await duetime.read(sample("workshop.csv"));
    const solution = await duetime.solve(instance, { algorithm: "srt" });
    const result = strToU8(await duetime.resultJson(instance, solution));
    const alone = await duetime.resultJson(instance, solution, { withInstance: true });
    for (const input of [zipSync({ "r.json": result, "w.csv": sample("workshop.csv") }), alone]) {
      const { schedule, settings } = await duetime.read(input);
      expect([schedule.starts, settings.algorithm]).toEqual([solution.starts, "srt"]);
    }
  });

  test("are refused when cut off, or when they unpack to too much, whatever size they state", async () => {
    const small = zipSync({ "a.csv": sample("workshop.csv") }, { level: 0 });
    for (const bytes of [small, gzipSync(sample("workshop.csv"))]) {
      await expect(duetime.read(bytes.subarray(0, 90))).rejects.toThrow("damaged, cut off");
    }
    const changed = Buffer.from(small);
    changed[changed.indexOf(",14") + 2]++;
    await expect(duetime.read(changed), "one digit is changed").rejects.toThrow("damaged");
    const member = gzipSync(new Uint8Array(1_000_000));
    await expect(duetime.read(Buffer.concat(Array(120).fill(member)))).rejects.toThrow("limit of 100 MB");
    const boasting = Buffer.from(small);
    boasting.writeUInt32LE(2e9, boasting.indexOf("PK\x01\x02") + 24);
    await expect(duetime.read(boasting)).rejects.toThrow("limit of 100 MB");
  });
});

describe("workbooks", () => {
  const date = (text, format) => ({ value: new Date(`${text}Z`), type: Date, format });

  test("have numbers as text, and Excel's own dates and times", async () => {
    const rows = [
      ["Orders"],
      [],
      ["Order", "Resource", "Duration (h)", "Release", "Deadline"],
      ["=1+1", "Saw", "4,5", date("2026-03-04T08:00", "dd/mm/yyyy hh:mm"), date("2026-03-05T00:00", "mm/dd/yyyy")],
      [null, "Lathe", 1.234],
      [null, "Oven", date("1899-12-31T01:30", "[h]:mm")],
    ];
    expect(await jobsOf(await workbook({ Plan: rows }))).toEqual([
      '"=1+1": Saw 4.5, Lathe 1.234, Oven 25.5; due 2026-03-05 00:00',
    ]);
  });

  test("hold timetables", async () => {
    const cell = (text) => (/^\d\d:/.test(text) ? date(`1899-12-30T${text}`, "hh:mm") : text || null);
    const rows = String(sample("valley-line-printed.csv"))
      .trim()
      .split("\n")
      .map((row) => row.split(",").map(cell));
    expect(await best(await workbook({ Notes: [["Winter"]], Trains: rows }))).toBe(1980);
  });

  test("join a sheet of jobs to the operations", async () => {
    const sheets = {
      Routes: [
        ["job", "machine", "duration"],
        ["A", "Saw", 2],
      ],
      Jobs: [
        ["job", "due", "priority"],
        ["a", 7, 3],
      ],
    };
    expect(await jobsOf(await workbook(sheets))).toEqual(["A: Saw 2; due 7, weight 3"]);
  });
});

test("an ambiguous table comes with a preview, its line and the roles", async () => {
  const error = await duetime.read("\njob;Maszyna;Czas\nA;M;2\n").catch((error) => error);
  expect(error.line).toBe(2);
  expect(error.question).toMatchObject({
    option: "columns",
    preview: [
      ["job", "Maszyna", "Czas"],
      ["A", "M", "2"],
    ],
    roles: ["job", "", ""],
  });
});
