import { afterAll, beforeAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";

const duetime = createDuetime();
afterAll(() => duetime.close());

let shop;
beforeAll(async () => {
  shop = await duetime.generate({ kind: "shop", jobs: 20, machines: 10, seed: 1 });
});

test("optimize is the default, and ends as soon as it has a proof", async () => {
  const small = await duetime.generate({ kind: "shop", jobs: 5, machines: 5, seed: 1 });
  const solution = await duetime.solve(small, { seconds: 3600, workers: 3 });
  expect(solution).toMatchObject({
    algorithm: "optimize",
    status: "finished",
    optimal: true,
    lowerBound: solution.value,
  });
});

test.each(["tardiness", "makespan"])(
  "with iterations, %s does not depend on the load of the machine",
  async (objective) => {
    const options = { objective, iterations: 50_000, seed: 7, workers: 3 };
    const alone = await duetime.solve(shop, options);
    const crowded = await Promise.all([duetime.solve(shop, options), duetime.solve(shop, options)]);
    for (const solution of crowded) expect(solution.starts).toEqual(alone.starts);
  },
);

test("another seed gives another schedule", async () => {
  const startsOf = async (seed) => (await duetime.solve(shop, { iterations: 5_000, seed, workers: 1 })).starts;
  expect(await startsOf(1)).not.toEqual(await startsOf(2));
});

test("progress only improves, Stop keeps the best, and a new run continues from it", async () => {
  const stop = new AbortController();
  const values = [];
  const onProgress = ({ best }) => best && values.push(best.value) === 3 && stop.abort();
  const stopped = await duetime.solve(shop, { seconds: 3600, workers: 2, signal: stop.signal, onProgress });
  expect(stopped).toMatchObject({ status: "stopped", value: values[2] });
  expect(values).toEqual(values.toSorted((a, b) => b - a));
  expect((await duetime.solve(shop, { from: stopped, seconds: 0 })).starts).toEqual(stopped.starts);
});

test("a schedule of another instance is refused as a start", async () => {
  await expect(duetime.solve(shop, { from: { starts: new Float64Array(200) } })).rejects.toThrow(
    "does not fit the instance",
  );
});
