import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { createDuetime, InputError } from "../../dist/lib/index.js";
import { STANDARD_TEXT, TWO_JOBS } from "../support/samples.ts";
import { verify } from "../support/verify.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

const open = async (json) => (await duetime.read(JSON.stringify(json))).instance;

async function solveAndVerify(instance, options) {
  const result = JSON.parse(await duetime.resultJson(instance, await duetime.solve(instance, options)));
  verify(JSON.parse(await duetime.instanceJson(instance)), result);
  return result;
}

describe("reading", () => {
  test("an instance passes through the engine unchanged", async () => {
    expect(JSON.parse(await duetime.instanceJson(await open(TWO_JOBS)))).toEqual(TWO_JOBS);
  });

  test("every decimal of up to 15 digits survives the way through JavaScript", async () => {
    const ticks = fc.integer({ min: 0, max: 999_999_999_999_999 });
    const property = fc.asyncProperty(ticks, fc.constantFrom(1, 10, 100, 1000), async (count, scale) => {
      const instance = await open({ jobs: [{ operations: [{ machine: "M", duration: count / scale }] }] });
      expect((await duetime.solve(instance, { algorithm: "srt" })).value).toBe(count / scale);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test.each([
    ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16 with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16 without one", (text) => Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", (text) => Buffer.from(text.replace("€", "\x80"), "latin1")],
  ])("reads %s", async (_, encode) => {
    const { instance } = await duetime.read(encode(JSON.stringify({ ...TWO_JOBS, name: "Säge €" })));
    expect(instance.name).toBe("Säge €");
  });

  test("a refusal is an InputError, and the engine goes on working", async () => {
    const refused = duetime.read("2 2\n0 3 1 x\n");
    await expect(refused).rejects.toBeInstanceOf(InputError);
    await expect(refused).rejects.toThrow('Line 2: a duration must be a number, not "x".');
    expect((await duetime.read(STANDARD_TEXT, { fileName: "tiny.txt" })).instance.name).toBe("tiny");
  });

  test("input past the size limit is refused", async () => {
    await expect(duetime.read(new Uint8Array(100_000_001))).rejects.toThrow("limit of 100 MB");
  });

  test("an instance that a program changed is validated again", async () => {
    const instance = await open(TWO_JOBS);
    instance.operations.duration[0] = NaN;
    await expect(duetime.solve(instance)).rejects.toThrow("not finite");
    instance.operations.duration[0] = 1;
    instance.operations.machine[0] = 9;
    await expect(duetime.solve(instance)).rejects.toThrow('Operation 1 of job "A" has no machine.');
  });

  test("adjust gives due dates and delays", async () => {
    const { instance } = await duetime.read(STANDARD_TEXT);
    const { jobs } = await duetime.adjust(instance, { dueFactor: 1.5, delays: [{ job: "J2", time: 0.5 }] });
    expect(jobs).toMatchObject([
      { release: 0, due: 7 },
      { release: 0.5, due: 13 },
    ]);
  });
});

describe("solving", () => {
  test("a solution carries its figures in the instance's unit", async () => {
    const solution = await duetime.solve(await open(TWO_JOBS), { algorithm: "srt" });
    expect(solution).toMatchObject({ value: 0, optimal: true, makespan: 8, lateJobs: 0, status: "finished" });
    expect([...solution.starts]).toEqual([0, 4, 1, 4]);
    expect([...solution.completions]).toEqual([8, 6.5]);
  });

  const examples = readdirSync("examples").filter((name) => name.endsWith(".json"));
  test.each(examples)("every algorithm solves the example %s", async (name) => {
    const { instance, notices } = await duetime.read(readFileSync(`examples/${name}`));
    expect(notices).toEqual([]);
    for (const { name: algorithm } of await duetime.algorithms()) {
      expect((await solveAndVerify(instance, { algorithm, iterations: 2000, workers: 1 })).algorithm).toBe(algorithm);
    }
  });

  test("a seed means the same instance in every release", async () => {
    const shop = await duetime.generate({ kind: "shop", jobs: 2, machines: 3, seed: 1 });
    const line = await duetime.generate({ kind: "line", jobs: 2, machines: 3, seed: 1 });
    const digest = ({ jobs, operations }) =>
      [jobs.flatMap((job) => [job.release, job.due]), operations.machine, operations.duration].join(" | ");
    expect(digest(shop)).toMatchInlineSnapshot(`"23,263,18,211 | 0,2,1,0,2,1 | 97,44,44,29,79,41"`);
    expect(digest(line)).toMatchInlineSnapshot(`"54,117,20,102 | 0,1,2,2,1,0 | 17,20,23,31,26,22"`);
  });

  test("the critical path of a job crosses to the job that it waited for", async () => {
    const { instance } = await duetime.read(STANDARD_TEXT);
    const solution = await duetime.solve(instance, { algorithm: "srt" });
    expect([...(await duetime.criticalPath(instance, solution, 1))]).toEqual([0, 3]);
  });

  test("a long run reports progress, and aborting it leaves the engine usable", async () => {
    const instance = await duetime.generate({ kind: "shop", jobs: 2000, machines: 50, seed: 1 });
    const stop = new AbortController();
    const onProgress = ({ fraction }) => stop.abort(new Error(`stopped ${fraction < 1 ? "early" : "late"}`));
    await expect(duetime.solve(instance, { algorithm: "srt", signal: stop.signal, onProgress })).rejects.toThrow(
      "stopped early",
    );
    expect((await duetime.solve(await open(TWO_JOBS))).value).toBe(0);
  });

  test("at a time limit SRT finishes by dispatching, and says so", async () => {
    const instance = await duetime.generate({ kind: "line", jobs: 20, machines: 20, seed: 1 });
    expect((await solveAndVerify(instance, { algorithm: "srt", seconds: 0 })).notices[0]).toContain("by dispatching");
  });

  test("wrong options are refused", async () => {
    const instance = await open(TWO_JOBS);
    for (const options of [
      { algorithm: "magic" },
      { seconds: NaN },
      { workers: 0 },
      { seed: 0.5 },
      { objective: "x" },
    ]) {
      await expect(duetime.solve(instance, options)).rejects.toBeInstanceOf(InputError);
    }
  });
});
