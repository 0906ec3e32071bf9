import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { formatFragment, parseFragment } from "../../bindings/api/link_text.ts";
import { createDuetime, InputError, isLink } from "../../dist/lib/index.js";
import { TWO_JOBS } from "../support/samples.ts";

const duetime = createDuetime();
afterAll(() => duetime.close());

const base = "https://teaching.example.org/courses/scheduling/duetime/";
let instance, link;
beforeAll(async () => {
  ({ instance } = await duetime.read(JSON.stringify(TWO_JOBS)));
  link = await duetime.link(instance, { base });
});

test("a link holds the instance, the settings and the schedule, all in the fragment", async () => {
  const schedule = await duetime.solve(instance, { algorithm: "srt", objective: "makespan" });
  const settings = { algorithm: "srt", objective: "makespan", seconds: 5, seed: 7, view: "jobs" };
  const text = await duetime.link(instance, { base: `${base}#old`, settings, schedule });
  expect(text.startsWith(`${base}#dt1.`)).toBe(true);
  const reading = await duetime.read(text);
  expect(reading).toMatchObject({ instance, settings, schedule: { starts: schedule.starts, value: 8 } });
});

test.each([
  ["trailing punctuation", (text) => `${text}).`],
  ["brackets", (text) => `<${text}>`],
  ["a trailing hyphen and word", (text) => `${text}-see you`],
  ["percent-encoding", (text) => encodeURIComponent(text).replaceAll(".", "%2E").replaceAll("-", "%2d")],
  ["double percent-encoding", (text) => encodeURIComponent(encodeURIComponent(text))],
  ["the line breaks of a quoted mail", (text) => text.replace(/.{72}/g, "$&\r\n> ")],
  ["the loss of its address", (text) => text.slice(text.indexOf("#"))],
])("a link survives %s", async (_, change) => {
  expect((await duetime.read(change(link))).instance).toEqual(instance);
});

test("a link cut anywhere in its fragment says so", async () => {
  for (let length = link.indexOf("#") + 3; length < link.length; length++) {
    await expect(duetime.read(link.slice(0, length))).rejects.toThrow("cut short");
  }
});

test("a link with any one character changed or lost is refused", async () => {
  for (let at = link.indexOf("#"); at < link.length; at++) {
    for (const other of ["", link[at] === "a" ? "b" : "a"]) {
      await expect(duetime.read(link.slice(0, at) + other + link.slice(at + 1))).rejects.toBeInstanceOf(InputError);
    }
  }
});

test("a link of a later version asks for a later Duetime", async () => {
  await expect(duetime.read(link.replace("#dt1.", "#dt3."))).rejects.toThrow("needs a later Duetime");
});

test.each([
  [undefined, 1],
  ["tardiness", 1],
  ["makespan", 1],
  ["max-lateness", 2],
  ["late-jobs", 2],
  ["completion-time", 2],
])("a link for the objective %s has version %i, and cannot pass for the other", async (objective, version) => {
  const text = await duetime.link(instance, { settings: { objective } });
  expect(text.slice(0, 5)).toBe(`#dt${version}.`);
  expect((await duetime.read(text)).settings.objective).toBe(objective);
  await expect(duetime.read(`#dt${3 - version}${text.slice(4)}`)).rejects.toThrow("damaged");
});

test("a link of version 1 passes over an objective of version 2, as it always did", async () => {
  const { bytes } = parseFragment(await duetime.link(instance, { settings: { objective: "late-jobs" } }));
  expect((await duetime.read(formatFragment({ version: 1, bytes }))).settings).toEqual({});
});

test("a link with a right checksum and wrong content is refused", async () => {
  const linkOf = (content) => formatFragment({ version: 1, bytes: deflateRawSync(content) });
  await expect(duetime.read(formatFragment({ version: 1, bytes: new Uint8Array([7, 7, 7]) }))).rejects.toThrow(
    "not a Duetime instance",
  );
  await expect(duetime.read(linkOf('{}\n{"n":"x"}'))).rejects.toThrow("not a Duetime instance");
  await expect(duetime.read(linkOf(Buffer.alloc(101_000_000)))).rejects.toThrow("limit of 100 MB");
});

test("a comment at the top of a benchmark file is not taken for a link", () => {
  expect(isLink("#dt1.txt\n1 1\n0 5\n")).toBe(false);
});

test.each([
  [10, 600],
  [20, 2000],
])("a link of size %i has at most %i characters, schedule included", async (size, most) => {
  const shop = await duetime.generate({ kind: "shop", jobs: size, machines: size, seed: 1 });
  const schedule = await duetime.solve(shop, { algorithm: "srt" });
  const settings = { algorithm: "optimize", view: "machines" };
  expect((await duetime.link(shop, { base, settings, schedule })).length).toBeLessThanOrEqual(most);
});

test("the link and the file of format version 1 still open whole", async () => {
  const fromLink = await duetime.read(readFileSync("tests/fixtures/v1/link.txt"));
  const fromFile = await duetime.read(readFileSync("tests/fixtures/v1/instance.json"));
  const stored = JSON.parse(readFileSync("tests/fixtures/v1/instance.json", "utf8"));
  const result = JSON.parse(readFileSync("tests/fixtures/v1/result.json", "utf8"));
  expect(JSON.parse(await duetime.instanceJson(fromFile.instance))).toMatchObject(stored);
  expect(fromLink.instance).toEqual(fromFile.instance);
  expect(fromLink.settings).toEqual({ algorithm: "srt", objective: "tardiness", seconds: 5, seed: 7, view: "jobs" });
  expect(fromLink.schedule.value).toBe(result.value);
  expect([...fromLink.schedule.starts]).toEqual(result.jobs.flatMap((job) => job.operations.map(({ start }) => start)));
});
