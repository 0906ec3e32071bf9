import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { HEAD_ON, MEET, POOR_SOLUTION } from "../support/displib.ts";
import { verifyDisplib } from "../support/verify/displib.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

const problemOf = async (json) => (await duetime.open(JSON.stringify(json))).problem;
/** More trains than the prover takes. */
const CROWD = {
  trains: Array.from({ length: 16 }, (_, at) => MEET.trains[at % 2].map((op) => ({ ...op, start_ub: undefined }))),
  objective: Array.from({ length: 16 }, (_, train) => ({ ...MEET.objective[train % 2], train })),
};

test("a problem opens whole with its solution, from which the search goes on", async () => {
  const { problem, plan } = await duetime.open([
    { name: "poor.json", content: JSON.stringify(POOR_SOLUTION) },
    { name: "meet.json.gz", content: gzipSync(JSON.stringify(MEET)) },
  ]);
  expect(problem).toMatchObject({ name: "meet", trainCount: 2, resources: ["west", "main", "loop", "east"] });
  expect([plan.value, ...plan.waits, ...plan.delays, ...plan.costs]).toEqual([18, 6, 0, 6, 3, 6, 12]);
  expect((await duetime.solveDisplib(problem, { from: plan, iterations: 0, workers: 1 })).value).toBe(18);
  const solution = await duetime.solveDisplib(problem, { from: plan, workers: 2 });
  expect(solution).toMatchObject({ value: 3, optimal: true, status: "finished" });
  expect(verifyDisplib(MEET, JSON.parse(await duetime.displibJson(problem, solution)))).toBe(3);
  const events = { ...plan.events, time: plan.events.time.map(() => 0) };
  await expect(duetime.solveDisplib(problem, { from: { events }, workers: 1 })).rejects.toThrow("Event 2");
});

test("a run without a plan says whether there is none", async () => {
  await expect(duetime.solveDisplib(await problemOf(HEAD_ON), { workers: 2 })).rejects.toThrow("has no plan");
  await expect(duetime.solveDisplib(await problemOf(MEET), { seconds: 0, workers: 1 })).rejects.toThrow(
    "within the limit",
  );
});

test("workers repeat a run that counts iterations, and Stop gives the best so far", async () => {
  const problem = await problemOf(CROWD);
  const run = () => duetime.solveDisplib(problem, { iterations: 21_000, workers: 2 });
  const first = await run();
  expect((await run()).events).toEqual(first.events);
  expect(verifyDisplib(CROWD, JSON.parse(await duetime.displibJson(problem, first)))).toBe(first.value);
  const stop = new AbortController();
  const options = { seconds: 60, workers: 1, signal: stop.signal, onProgress: ({ best }) => best && stop.abort() };
  expect((await duetime.solveDisplib(problem, options)).status).toBe("stopped");
});

test("`read` still takes a problem with one route for each train as a job shop", async () => {
  expect((await duetime.read(JSON.stringify(HEAD_ON))).instance.jobs).toHaveLength(2);
});

test("the independent check finds a swap of places, and a wrong cost", () => {
  const events = [0, 1, 2].flatMap((time) => [0, 1].map((train) => ({ time, train, operation: time })));
  expect(() => verifyDisplib(HEAD_ON, { objective_value: 0, events })).toThrow("takes east from train 1");
  expect(() => verifyDisplib(MEET, { ...POOR_SOLUTION, objective_value: 17 })).toThrow("costs 18");
});
