import * as fs from "node:fs";
import { open, rename } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../bindings/command/run.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { HEAD_ON, MEET, POOR_SOLUTION } from "../support/displib.ts";
import { VALLEY_FEED, zipped } from "../support/feeds.ts";
import { pretendPlatform } from "../support/platform.ts";

// The engine comes from the built library, and throws that library's errors.
vi.mock("../../bindings/api/errors.ts", () => import("../../dist/lib/index.js"));
vi.mock("node:fs/promises", { spy: true });

const SHOP = "examples/furniture-workshop.json";
const LINE = "tests/fixtures/samples/valley-line.csv";

const engine = createDuetime();
afterAll(() => engine.close());

/** Runs a command line without the cost of a process. It has no standard input. */
async function command(...argv) {
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((output[name] += text))),
  );
  try {
    return { status: await run(engine, argv), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

function folder() {
  const path = fs.mkdtempSync(join(tmpdir(), "duetime-"));
  onTestFinished(() => fs.rmSync(path, { recursive: true }));
  return path;
}

test("the file's ending picks the format, and standard output stays as it is", async () => {
  const place = folder();
  const starts = { "a.csv": "\ufeffjob,step,", "a.JSON": "{", "a.svg": "<svg ", "a.xlsx": "PK" };
  for (const [name, start] of Object.entries(starts)) {
    const { stdout } = await command("solve", SHOP, "--algorithm", "fifo", "--json", "--output", join(place, name));
    expect(JSON.parse(stdout)).toMatchObject({ value: 24 });
    expect(JSON.parse(stdout)).not.toHaveProperty("instance");
    expect(fs.readFileSync(join(place, name), "utf8").slice(0, start.length)).toBe(start);
  }
  expect(fs.readdirSync(place)).toHaveLength(4);
});

test("--format prints, and its warnings go to standard error", async () => {
  const { stdout, stderr } = await command("convert", SHOP, "--format", "standard");
  expect(stdout).toMatch(/^6 5$/m);
  expect(stderr).toMatch(/drops: .*due dates/);
  const made = await command("generate", "timetable", "--jobs", "2", "--machines", "2", "--format", "timetable");
  expect(made.stdout).toMatch(/^train,station/);
  expect((await command("solve", LINE, "--algorithm=fifo", "--format=svg", "--view=wished")).stdout).toContain(
    "As wished",
  );
});

test("a place or a format that cannot work is refused before any solving", async () => {
  const place = folder();
  fs.mkdirSync(join(place, "folder.csv"));
  const solve = vi.spyOn(engine, "solve");
  onTestFinished(() => solve.mockRestore());
  for (const [flags, message] of [
    [["-o", join(place, "nowhere", "a.csv")], "There is no such folder."],
    [["-o", join(place, "folder.csv")], "This is a folder, not a file."],
    [["-o", join(place, "a.html")], "it has no timetable."],
    [["-o", join(place, "a.svg"), "--view", "line"], "it has no time-distance diagram."],
  ]) {
    expect(await command("solve", SHOP, ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  }
  expect(solve).not.toHaveBeenCalled();
  expect(fs.readdirSync(place)).toEqual(["folder.csv"]);
});

test("a workbook that Excel holds open is refused in plain words, before the search if it is open by then", async () => {
  const file = join(folder(), "plan.xlsx");
  fs.writeFileSync(file, "old");
  const solve = vi.spyOn(engine, "solve");
  onTestFinished(() => solve.mockRestore());
  const refusal = { status: 1, stderr: expect.stringContaining("such as Excel, has this file open. Close it there") };
  pretendPlatform("win32");

  vi.mocked(open).mockRejectedValueOnce(Object.assign(new Error(), { code: "EBUSY", syscall: "open" }));
  expect(await command("solve", SHOP, "-o", file)).toMatchObject(refusal);
  expect(solve).not.toHaveBeenCalled();

  vi.mocked(rename).mockRejectedValueOnce(Object.assign(new Error(), { code: "EPERM", syscall: "rename" }));
  expect(await command("solve", SHOP, "-o", file)).toMatchObject(refusal);
  expect(fs.readFileSync(file, "utf8")).toBe("old");
});

test("a failure keeps the old file and leaves no other; a success keeps its link and its privacy", async () => {
  const place = folder();
  const [file, link] = ["plan.json", "link.json"].map((name) => join(place, name));
  fs.writeFileSync(file, "old", { mode: 0o600 });
  fs.symlinkSync(file, link);
  expect((await command("convert", "nowhere.txt", "-o", file)).status).toBe(1);
  vi.mocked(rename).mockRejectedValueOnce(Object.assign(new Error(), { code: "ENOSPC" }));
  expect((await command("convert", SHOP, "-o", file)).stderr).toContain("The disk is full.");
  expect([fs.readFileSync(file, "utf8"), fs.readdirSync(place).length]).toEqual(["old", 2]);

  await command("convert", SHOP, "-o", link);
  expect(JSON.parse(fs.readFileSync(file, "utf8")).name).toBe("Furniture workshop");
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(file).mode & 0o777]).toEqual([true, 0o600]);
});

test("the summary of a described line speaks of trains, clock times and minutes", async () => {
  const { stdout } = await command("solve", "examples/one-meet.json", "--algorithm", "fifo");
  expect(stdout).toMatch(/ delay +\d+ min.*\nLate trains +1 of 2\nLast arrival +\d\d:\d\d/);
  expect(stdout).toMatch(/^Train +Ready +Due +Priority +Arrival +Delay\n.* \d\d:\d\d +\d+ min$/m);
});

test.each([
  "",
  "dance",
  "solve",
  "solve a b",
  "solve - --colour",
  "solve - --algorithm magic",
  "solve - --objective fun",
  "solve - --seconds soon",
  "solve - --workers 0",
  "solve - --due-factor=-1",
  "solve - --delay A",
  "convert - --port 1",
  "link - --base here",
  "generate --jobs 3 --machines 3",
  "generate farm --jobs 3 --machines 3",
  "generate shop --jobs 3",
  "generate shop --jobs 3,4 --machines 3",
  "experiment shop",
  "experiment --jobs 5,many",
  "experiment --algorithms srt,magic",
  "solve - --output plan.png",
  "solve - --output plan",
  "solve - --output=",
  "solve - --format typed",
  "solve - --format csv --json",
  "solve - --format csv --output plan.xlsx",
  "solve - --view job",
  "solve - --format svg --view side",
  "convert - --output chart.svg",
])('"%s" is wrong usage, with status 2', async (line) => {
  const { status, stdout, stderr } = await command(...line.split(" ").filter(Boolean));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^duetime: .* See duetime --help.\n$/);
});

test.each([
  ["max-lateness", /^Maximum lateness {4}-?\d+ \(proved optimal\)$/m],
  ["late-jobs", /^Late jobs {11}\d of 6 \(proved optimal\)$/m],
  ["completion-time", /^Total completion time {2}\d+ \(proved optimal\)$/m],
])("the summary for %s has its line, beside the usual ones", async (objective, line) => {
  const { stdout, stderr } = await command("solve", SHOP, "--algorithm", "exact", "--objective", objective);
  expect(stdout).toMatch(line);
  expect(stdout.match(/^(Total tardiness|Late jobs|Makespan) /gm)).toHaveLength(3);
  expect(stderr).not.toContain("does not look");
});

test("a negative lower bound is told, and so is an objective that the algorithm does not look at", async () => {
  const path = join(folder(), "early.txt");
  fs.writeFileSync(path, "A: Saw 5, Drill 1; due 50\nB: Saw 2, Drill 1; due 20");
  const { stdout, stderr } = await command("solve", path, "--algorithm", "lpt", "--objective", "max-lateness");
  expect(stdout).toMatch(/^Maximum lateness +-12 \(lower bound -17\)$/m);
  expect(stderr).toContain("lpt does not look at the objective");
});

test.each(["solve", "link"])("%s refuses max-lateness without due dates, with the cause", async (name) => {
  const path = join(folder(), "undated.txt");
  fs.writeFileSync(path, "A: Saw 5");
  expect(await command(name, path, "--objective", "max-lateness")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/max-lateness.*due date|due date.*max-lateness/s),
  });
});

test("the help and a wrong objective both name all five", async () => {
  expect((await command("--help")).stdout).toMatch(/^Objectives:\n( {2}[a-z-]+ +[A-Z].*\.\n){5}\n/m);
  expect(await command("solve", SHOP, "--objective", "lateness")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("tardiness, makespan, max-lateness, late-jobs or completion-time"),
  });
});

test("--now keeps what has begun, and delays and closures apply to the rest", async () => {
  const [shop, result] = ["shop.txt", "result.json"].map((name) => join(folder(), name));
  fs.writeFileSync(shop, "A: Saw 4, Drill 2; due 6\nB: Saw 3, Drill 1; due 9\n");
  const startsAfter = async (...flags) => {
    const { stdout } = await command("solve", shop, "--json", "--seconds", "0.1", ...flags);
    if (!flags.includes("--result")) fs.writeFileSync(result, stdout);
    return JSON.parse(stdout).jobs.flatMap(({ operations }) => operations.map(({ start }) => start));
  };
  const again = (...flags) => startsAfter("--result", result, "--now", ...flags);
  expect(await startsAfter()).toEqual([0, 4, 4, 7]);
  expect(await again("3")).toEqual([0, 4, 4, 7]);
  expect(await again("3", "--delay", "A=6")).toEqual([0, 10, 4, 7]);
  expect(await again("3", "--closed", "Saw=1..5")).toEqual([0, 6, 6, 9]);
  expect(await startsAfter("--closed", "Saw=1..2")).toEqual([0, 5, 5, 8]);
  expect(await again("3", "--closed", "Saw=1..2")).toEqual([0, 5, 5, 8]);
  expect((await command("solve", shop, "--now", "3")).stderr).toContain("To plan again takes a result");
});

test("a GTFS feed lists what can be chosen, and its line can be planned again", async () => {
  const [feed, result] = ["feed.zip", "result.json"].map((name) => join(folder(), name));
  fs.writeFileSync(feed, zipped(VALLEY_FEED));
  const listed = await command("solve", feed);
  expect(listed.status).toBe(1);
  expect(listed.stderr).toMatch(
    /^V2 +rail +2020-03-04 +2020-03-06 +V2, Cedar - Alder$[^]+--route H --date 2020-03-04/m,
  );
  const line = [feed, "--route", "V1", "--route", "H", "--date", "2020-03-06", "--algorithm", "fifo", "--json"];
  const { stdout, stderr } = await command("solve", ...line);
  expect(stderr).toMatch(/says nothing of tracks[^]+ 2 {2}Alder – Höhe/);
  fs.writeFileSync(result, stdout);
  const again = await command("solve", ...line, "--result", result, "--now", "06:30", "--delay", "201=5");
  expect([JSON.parse(stdout).value, JSON.parse(again.stdout).value]).toEqual([0, 300]);
});

test("solve takes a DISPLIB problem whole", async () => {
  const place = folder();
  const [meet, poor, headOn] = [MEET, POOR_SOLUTION, HEAD_ON].map((content, at) => {
    fs.writeFileSync(join(place, `${at}.json`), JSON.stringify(content));
    return join(place, `${at}.json`);
  });
  const solve = (...argv) => command("solve", ...argv, "--workers", "1");
  expect((await solve(meet)).stdout).toMatch(/^Cost +3 \(proved optimal\)$/m);
  const kept = await solve(meet, "--result", poor, "--iterations", "0", "--format", "displib");
  expect(JSON.parse(kept.stdout)).toEqual(POOR_SOLUTION);
  await solve(meet, "--output", poor);
  expect(JSON.parse(fs.readFileSync(poor, "utf8")).objective_value).toBe(3);
  for (const [status, message, ...argv] of [
    [1, "has no plan", headOn],
    [1, "choose optimize or exact", meet, "--algorithm", "srt"],
    [1, "no DISPLIB solution", meet, "--result", SHOP],
    [1, "no DISPLIB problem", SHOP, "--format", "displib"],
    [2, "--headway does not apply", meet, "--headway", "2"],
    [2, "only as JSON", meet, "--format", "csv"],
  ]) {
    expect(await solve(...argv)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  }
});

test("a plan that ignores the tracks says that it cannot run, and a deadlock has no plan", async () => {
  const line = "examples/deadlock.json";
  const { stdout } = await command("solve", line, "--algorithm", "exact", "--workers", "1", "--ignore-tracks");
  expect(stdout).toMatch(/^Runnable +no/m);
  expect(stdout).not.toContain("optimal");

  const begun = { ...JSON.parse(fs.readFileSync(line, "utf8")), version: 2, now: 12 };
  const [goods, railcar] = begun.jobs.map((job) => job.operations);
  [goods[0].start, goods[1].start, railcar[0].start] = [0, 11, 9];
  const file = join(folder(), "begun.json");
  fs.writeFileSync(file, JSON.stringify(begun));
  const { status, stderr } = await command("solve", file, "--workers", "1");
  expect(status).toBe(1);
  expect(stderr).toMatch(/there is no plan: .*"Goods".* in a deadlock/i);
});
