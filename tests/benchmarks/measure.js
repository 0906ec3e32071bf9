import { verify } from "../support/verify.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** One checked run of a Duetime algorithm; with `repeat`, the median times of several. */
export async function measure(duetime, instance, options, repeat) {
  const runs = [];
  let peakBytes = 0;
  const sample = () => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss()));
  for (let round = 0; round < repeat; round++) {
    const started = performance.now();
    const solution = await duetime.solve(instance, { ...options, onProgress: sample });
    runs.push({ solution, wall: (performance.now() - started) / 1000 });
    sample();
  }
  const { solution } = runs.at(-1);
  verify(JSON.parse(await duetime.instanceJson(instance)), JSON.parse(await duetime.resultJson(instance, solution)));
  return {
    value: solution.value,
    lowerBound: solution.lowerBound,
    optimal: solution.optimal,
    seconds: median(runs.map((run) => run.solution.seconds)),
    wall: median(runs.map((run) => run.wall)),
    megabytes: Math.round(peakBytes / 1e6),
  };
}
