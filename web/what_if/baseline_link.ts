/**
 * The baseline in a link, so that everyone sees the same comparison. Its text lists where the distance between planned
 * and wished-for start changes: "3:120,2:0" is 120 from operation 3 on, and 0 from two operations further on.
 */

import type { Duetime, Instance, Reading, Schedule, Solution } from "../../bindings/api/types.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import { restoredRun } from "../solve/runs.ts";
import { variationOf, type Baseline, type Variation } from "./variation.ts";

/** A link's settings have room for 10,000 characters. */
const LONGEST_TEXT = 6000;
/** For a link that does not tell the baseline. */
const SEARCH_SECONDS = 0.5;

export function baselineText({ run, traffic }: Baseline): string | null {
  const steps: string[] = [];
  let last = { operation: 0, behind: NaN };
  run.schedule.starts.forEach((start, operation) => {
    const behind = rounded(start - traffic.wished[operation]);
    if (behind === last.behind) return;
    steps.push(`${operation - last.operation}:${behind}`);
    last = { operation, behind };
  });
  const text = steps.join(",");
  return text.length <= LONGEST_TEXT ? text : null;
}

function startsOf(text: string, wished: Float64Array): Float64Array {
  const behind = new Float64Array(wished.length);
  let operation = 0;
  for (const step of text.split(",")) {
    const [further, time] = step.split(":").map(Number);
    behind.fill(time, (operation += further));
  }
  return wished.map((start, index) => rounded(start + behind[index]));
}

async function baselineOf(engine: Duetime, base: Instance, reading: Reading, signal: AbortSignal): Promise<Baseline> {
  const { objective, page } = reading.settings;
  const options = { objective, signal };
  const search = (seconds: number): Promise<Solution> => engine.solve(base, { ...options, seconds, workers: 1 });
  const found = await search(page?.was ? 0 : SEARCH_SECONDS);
  let schedule: Schedule = found;
  if (page?.was) {
    const starts = startsOf(page.was, (await engine.traffic(base, found, options)).wished);
    schedule = await engine.evaluate(base, { starts }, options).catch(() => search(SEARCH_SECONDS));
  }
  return { run: restoredRun(found.algorithm, schedule), traffic: await engine.traffic(base, schedule, options) };
}

/** The changes that a link carried. An instance that is no line cannot show them, and opens as they left it. */
export async function linkedVariation(
  engine: Duetime,
  reading: Reading,
  signal: AbortSignal,
): Promise<Variation | null> {
  if (!reading.whatIf?.base.line) return null;
  const { base, changes } = reading.whatIf;
  const { baseJobs } = await engine.whatIf(base, changes, { signal });
  return variationOf({ base, changes, baseJobs, baseline: await baselineOf(engine, base, reading, signal) });
}
