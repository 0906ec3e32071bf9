import type { Duetime, GenerateOptions, Instance, Measurement, MeasureOptions } from "../../api/types.ts";
import type { Setup } from "./setup.ts";

/** Enough to generate one instance of a set-up again. */
export interface Draw {
  readonly jobs: number;
  readonly machines: number;
  readonly seed: number;
}

/** One instance, and what every algorithm made of it. */
export interface Trial extends Draw {
  readonly runs: Readonly<Record<string, Measurement>>;
}

type Engine = Pick<Duetime, "generate" | "measure">;

const WARM_UP = { size: 10, seconds: 0.3 };
const SHORT_RUN_SECONDS = 0.05;

export function sizeCount({ jobs, machines }: Setup): number {
  return jobs.length * machines.length;
}

export function trialCount(setup: Setup): number {
  return sizeCount(setup) * setup.instances;
}

/**
 * Each round visits every size once. So an experiment that is stopped early is still balanced, and a computer that
 * slows down affects all sizes alike. No two instances share a seed, since that would make them share random numbers.
 */
export function drawAt(setup: Setup, index: number): Draw {
  const { jobs, machines } = setup;
  return {
    jobs: jobs[Math.floor(index / machines.length) % jobs.length],
    machines: machines[index % machines.length],
    seed: setup.seed + index,
  };
}

export function recipeOf({ kind, dueFactor }: Setup, { jobs, machines, seed }: Draw): GenerateOptions {
  return { kind, jobs, machines, seed, dueFactor };
}

/** WebAssembly is compiled well only once it has run for a while, so the first runs are many times too slow. */
async function warmUp(engine: Engine, setup: Setup, signal: AbortSignal): Promise<void> {
  const { size, seconds } = WARM_UP;
  const instance = await engine.generate({ kind: setup.kind, jobs: size, machines: size, seed: 0, signal });
  for (const algorithm of setup.algorithms) {
    await engine.measure(instance, { algorithm, seconds, leastSeconds: seconds, signal });
  }
}

/** One interruption by the system can multiply the time of a short run, so that is the median of three measurements. */
async function measureSteadily(engine: Engine, instance: Instance, options: MeasureOptions): Promise<Measurement> {
  const first = await engine.measure(instance, options);
  if (first.seconds >= SHORT_RUN_SECONDS || first.status === "limit") return first;
  const all = [first, await engine.measure(instance, options), await engine.measure(instance, options)];
  const { seconds, repeats } = all.sort((a, b) => a.seconds - b.seconds)[1];
  return { ...first, seconds, repeats };
}

async function runTrial(engine: Engine, setup: Setup, draw: Draw, signal: AbortSignal): Promise<Trial> {
  const instance = await engine.generate({ ...recipeOf(setup, draw), signal });
  const seconds = setup.seconds ?? undefined;
  const runs: Record<string, Measurement> = {};
  for (const algorithm of setup.algorithms) {
    runs[algorithm] = await measureSteadily(engine, instance, { algorithm, objective: "tardiness", seconds, signal });
  }
  return { ...draw, runs };
}

/**
 * Yields the trials from number `first` on. Runs take turns on one worker, so that none disturbs another's time.
 * Aborting ends the sequence at once and without an error, and drops the trial under way, so the data stay paired.
 */
export async function* runTrials(engine: Engine, setup: Setup, signal: AbortSignal, first = 0): AsyncGenerator<Trial> {
  try {
    await warmUp(engine, setup, signal);
    for (let index = first; index < trialCount(setup); index++) {
      yield await runTrial(engine, setup, drawAt(setup, index), signal);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

/** The trials of each size, in the order of their first appearance. */
export function groupBySize(trials: readonly Trial[]): Trial[][] {
  const groups = new Map<string, Trial[]>();
  for (const trial of trials) {
    const size = `${trial.jobs} ${trial.machines}`;
    const group = groups.get(size);
    if (group) group.push(trial);
    else groups.set(size, [trial]);
  }
  return [...groups.values()];
}
