import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { FLAGS } from "../../bindings/command/flags.ts";
import { STANDARD_TEXT, TWO_JOBS } from "../support/samples.ts";
import { verify } from "../support/verify.js";

const { bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const duetime = (args, input = "") => spawnSync(bin.duetime, args, { input, encoding: "utf8" });
const twoJobs = JSON.stringify(TWO_JOBS);

test("solve --json prints the result and nothing else", () => {
  const { status, stdout, stderr } = duetime(["solve", "-", "--algorithm", "srt", "--json"], twoJobs);
  expect(status).toBe(0);
  expect(stderr).toBe("Duetime JSON: 2 jobs, 2 machines, 4 operations.\n");
  const operation = (machine, start, end) => ({ machine, start, end });
  expect(JSON.parse(stdout)).toEqual({
    format: "duetime/result",
    version: 1,
    algorithm: "srt",
    objective: "tardiness",
    value: 0,
    lowerBound: 0,
    optimal: true,
    seconds: expect.any(Number),
    examined: ["A", "B"],
    jobs: [
      { name: "A", completion: 8, tardiness: 0, operations: [operation("Saw", 0, 3), operation("Drill", 4, 8)] },
      { name: "B", completion: 6.5, tardiness: 0, operations: [operation("Drill", 1, 3), operation("Saw", 4, 6.5)] },
    ],
  });
});

test("the summary is readable, and keeps control characters out of the terminal", () => {
  const { stdout } = duetime(["solve", "-", "--delay", "B=9"], twoJobs.replace('"A"', '"\\u001b[2JA"'));
  expect(stdout).toMatch(/Weighted tardiness +7.5 \(proved optimal\)\nLate jobs +1 of 2/);
  expect(stdout).toMatch(/^B +10 +7 +1 +14.5 +7.5$/m);
  expect(stdout).not.toContain("\x1b");
});

test("without due dates the objective is the makespan, and --due-factor gives them", () => {
  const plain = duetime(["solve", "-", "--json"], STANDARD_TEXT);
  expect(JSON.parse(plain.stdout)).toMatchObject({ objective: "makespan", value: 10 });
  expect(plain.stderr).toContain("the objective is the makespan");
  const instance = JSON.parse(duetime(["convert", "-", "--due-factor", "1.1"], STANDARD_TEXT).stdout);
  expect(instance.jobs.map((job) => job.due)).toEqual([5, 9]);
  expect(
    verify(instance, JSON.parse(duetime(["solve", "-", "--due-factor=1.1", "--json"], STANDARD_TEXT).stdout)),
  ).toBe(1);
});

test("a link is an input too, and brings its algorithm", () => {
  const link = duetime(
    ["link", "-", "--base", "https://example.org/a b/", "--algorithm", "srt"],
    twoJobs,
  ).stdout.trim();
  expect(link).toMatch(/^https:\/\/example.org\/a%20b\/#dt1\./);
  expect(JSON.parse(duetime(["convert", link]).stdout)).toEqual(TWO_JOBS);
  expect(JSON.parse(duetime(["solve", link, "--json"]).stdout).algorithm).toBe("srt");
});

test("generate prints the same instance for the same seed, and a shop has only the paper's model", () => {
  const generate = (line) => JSON.parse(duetime(`generate ${line}`.split(" ")).stdout);
  const shop = generate("shop --jobs 3 --machines 4 --seed 1");
  expect(generate("shop --jobs 3 --machines 4")).toEqual(shop);
  expect(shop.jobs.map((job) => job.operations.length)).toEqual([4, 4, 4]);
  expect(JSON.stringify(shop)).not.toMatch(/"weight":(?!1,)|dwell|headway/);
  expect(generate("line --jobs 2 --machines 3 --seed 7").name).toBe("Line 2 x 3, seed 7");
});

function experiment(line) {
  const { status, stdout, stderr } = duetime(`experiment ${line}`.split(" "));
  const [header, ...rows] = stdout
    .trimEnd()
    .split("\n")
    .map((row) => row.split(","));
  return { status, stderr, rows: rows.map((row) => Object.fromEntries(row.map((cell, at) => [header[at], cell]))) };
}

function solveAgain({ kind, jobs, machines, seed, algorithm }, ...flags) {
  const instance = duetime(["generate", kind, "--jobs", jobs, "--machines", machines, "--seed", seed, ...flags]).stdout;
  return JSON.parse(duetime(["solve", "-", "--algorithm", algorithm, "--json"], instance).stdout).value;
}

test("experiment prints a row for each run, which generate and solve repeat", () => {
  const { status, stderr, rows } = experiment(
    "--jobs 5,10 --machines 10,20 --instances 3 --algorithms srt,shifting-bottleneck --seed 1",
  );
  expect([status, rows.length, new Set(rows.map(({ seed }) => seed)).size]).toEqual([0, 24, 12]);
  for (const { seconds } of rows) expect(Number(seconds)).toBeGreaterThan(0);
  for (const row of rows.slice(20, 22)) expect(solveAgain(row)).toBe(Number(row.value));
  expect(stderr).toMatch(/12 of 12 instances[^]*Claim 1, [^]*Claim 2, [^]*Claim 3, /);
});

test("experiment takes lines, a due factor and a time limit", () => {
  const { rows } = experiment(
    "--kind line --jobs 20 --machines 9 --instances 1 --algorithms edd,exact --due-factor 1 --seconds 0.01",
  );
  expect(rows.map(({ status }) => status)).toEqual(["finished", "limit"]);
  expect(solveAgain(rows[0], "--due-factor", rows[0].due_factor)).toBe(Number(rows[0].value));
});

test("Ctrl+C ends an experiment, and keeps its pairs and its verdicts", async () => {
  const child = spawn(bin.duetime, ["experiment", "--instances", "1000"]);
  onTestFinished(() => void child.kill());
  const output = { stdout: "", stderr: "" };
  for (const name in output) child[name].on("data", (text) => (output[name] += text));
  while (!output.stdout.includes("srt")) await once(child.stdout, "data");
  child.kill("SIGINT");
  expect((await once(child, "close"))[0]).toBe(0);
  const [, count] = /Stopped after (\d+) of 16,000 instances[^]*Claim 3/.exec(output.stderr)!;
  expect(output.stdout.trimEnd().split("\n")).toHaveLength(1 + 2 * Number(count));
});

test.each([
  [["solve", "nowhere.txt"], "", "nowhere.txt: There is no such file."],
  [["solve", "tests"], "", "tests: This is a folder, not a file."],
  [["convert", "-"], "2 2\n0 3\n1 -2\n", 'Line 3: operation 1 of job "J2" has a negative duration (-2).'],
  [["solve", "-", "--delay", "Z=1"], twoJobs, 'There is no job "Z" to delay.'],
  [["solve", "-", "--instance", "2"], twoJobs, 'There is no instance "2"; the input holds only "Two jobs".'],
])("%j is refused with status 1 and one message", (args, input, message) => {
  expect(duetime(args, input)).toMatchObject({ status: 1, stdout: "", stderr: `duetime: ${message}\n` });
});

test("the process ends with the status of wrong usage", () => {
  expect(duetime(["dance"]).status).toBe(2);
});

test("--help lists the commands and algorithms, and --version prints the version", () => {
  const help = duetime(["--help"]).stdout;
  expect(help).toMatch(/duetime solve[^]*duetime serve[^]*\n {2}srt /);
  for (const flag of Object.keys(FLAGS)) expect(help).toContain(`--${flag}`);
  expect(duetime(["--version"]).stdout).toBe(`${version}\n`);
});

test("serve prints its address and serves the page there", async () => {
  const server = spawn(bin.duetime, ["serve", "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")))!;
  expect(await (await fetch(address)).text()).toContain("<title>Duetime");
  expect((await fetch(`${address}..%2f..%2fpackage.json`)).status).toBe(404);
  expect(duetime(["serve", "--port", port])).toMatchObject({ status: 1, stderr: `duetime: Port ${port} is in use.\n` });
});
