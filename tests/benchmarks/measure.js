import { verify } from "../support/verify.js";
import { verifyDisplib } from "../support/verify/displib.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** One checked run; with `repeat`, the median times of several. */
async function timed(solve, check, repeat) {
  const runs = [];
  let peakBytes = 0;
  const sample = () => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss()));
  for (let round = 0; round < repeat; round++) {
    const started = performance.now();
    const solution = await solve(sample);
    runs.push({ solution, wall: (performance.now() - started) / 1000 });
    sample();
  }
  const { solution } = runs.at(-1);
  await check(solution);
  return {
    value: solution.value,
    lowerBound: solution.lowerBound,
    optimal: solution.optimal,
    seconds: median(runs.map((run) => run.solution.seconds)),
    wall: median(runs.map((run) => run.wall)),
    megabytes: Math.round(peakBytes / 1e6),
  };
}

export function measure(duetime, instance, options, repeat) {
  const check = async (solution) =>
    verify(JSON.parse(await duetime.instanceJson(instance)), JSON.parse(await duetime.resultJson(instance, solution)));
  return timed((onProgress) => duetime.solve(instance, { ...options, onProgress }), check, repeat);
}

/** The value is null if it found no plan. */
export async function measureDisplib(duetime, problem, options, repeat) {
  async function check(solution) {
    const written = JSON.parse(await duetime.displibJson(problem, solution));
    const cost = verifyDisplib(JSON.parse(new TextDecoder().decode(problem.json)), written);
    if (cost !== solution.value) throw new Error(`the plan costs ${cost}, not ${solution.value}`);
  }
  const started = performance.now();
  try {
    return await timed((onProgress) => duetime.solveDisplib(problem, { ...options, onProgress }), check, repeat);
  } catch (error) {
    if (error.name !== "InputError" || !/no plan/i.test(error.message)) throw error;
    return { value: null, seconds: (performance.now() - started) / 1000 };
  }
}
