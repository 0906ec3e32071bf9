/**
 * The baseline in a link, so that everyone sees the same comparison. A railway's text lists where the distance between
 * planned and wished-for start changes: "3:120,2:0" is 120 from operation 3 on, and 0 from two operations further on.
 * Where trains are held at a station's entrance, a semicolon and the holds follow in the same form.
 * A shop's is "s" and, for each operation, how long after the one listed before it it starts, with its machine if that
 * is not its shortest option: "s0,30:2,-10".
 */

import type { Decisions, Duetime, Instance, Reading, Schedule, Solution } from "../../bindings/api/types.ts";
import { machinesOf } from "../../bindings/output/choices.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import { isRailway } from "../../bindings/output/wording/vocabulary.ts";
import { restoredRun } from "../solve/runs.ts";
import { variationOf, type Baseline, type Variation } from "./variation.ts";

/** A link's settings have room for 10,000 characters. */
const LONGEST_TEXT = 6000;
/** For a link that does not tell the baseline. */
const SEARCH_SECONDS = 0.5;

const SHOP_MARK = "s";

function stepsText(times: Float64Array): string {
  const steps: string[] = [];
  let last = { operation: 0, time: NaN };
  times.forEach((time, operation) => {
    if (time === last.time) return;
    steps.push(`${operation - last.operation}:${time}`);
    last = { operation, time };
  });
  return steps.join(",");
}

function lineText({ starts, holds }: Decisions, wished: Float64Array): string {
  const behind = stepsText(starts.map((start, operation) => rounded(start - wished[operation])));
  return holds?.some(Boolean) ? `${behind};${stepsText(holds)}` : behind;
}

function shopText(base: Instance, plan: Decisions): string {
  const steps = Array.from(machinesOf(base, plan), (machine, operation) => {
    const later = rounded(plan.starts[operation] - (plan.starts[operation - 1] ?? 0));
    return machine === base.operations.machine[operation] ? later : `${later}:${machine}`;
  });
  return SHOP_MARK + steps.join(",");
}

export function baselineText({ base, baseline: { run, traffic } }: Variation): string | null {
  const text = traffic ? lineText(run.schedule, traffic.wished) : shopText(base, run.schedule);
  return text.length <= LONGEST_TEXT ? text : null;
}

function shopPlanOf(text: string, base: Instance): Decisions {
  const steps = text
    .slice(SHOP_MARK.length)
    .split(",")
    .map((step) => step.split(":").map(Number));
  let start = 0;
  return {
    starts: Float64Array.from(steps, ([later]) => (start = rounded(start + later))),
    machines: base.operations.machine.map((shortest, operation) => steps.at(operation)?.at(1) ?? shortest),
  };
}

function timesOf(text: string, count: number): Float64Array {
  const times = new Float64Array(count);
  let operation = 0;
  for (const step of text.split(",")) {
    const [further, time] = step.split(":").map(Number);
    times.fill(time, (operation += further));
  }
  return times;
}

function linePlanOf(text: string, wished: Float64Array): Decisions {
  const parts = text.split(";").map((part) => timesOf(part, wished.length));
  return { starts: wished.map((start, index) => rounded(start + parts[0][index])), holds: parts.at(1) };
}

async function baselineOf(engine: Duetime, base: Instance, reading: Reading, signal: AbortSignal): Promise<Baseline> {
  const { objective, page } = reading.settings;
  const options = { objective, signal };
  const search = (seconds: number): Promise<Solution> => engine.solve(base, { ...options, seconds, workers: 1 });
  const found = await search(page?.was ? 0 : SEARCH_SECONDS);
  let schedule: Schedule = found;
  if (page?.was) {
    const plan = page.was.startsWith(SHOP_MARK)
      ? shopPlanOf(page.was, base)
      : base.line
        ? linePlanOf(page.was, (await engine.traffic(base, found, options)).wished)
        : found;
    schedule = await engine.evaluate(base, plan, options).catch(() => search(SEARCH_SECONDS));
  }
  const traffic = isRailway(base) ? await engine.traffic(base, schedule, options) : null;
  return { run: restoredRun(found.algorithm, schedule), traffic };
}

/** The changes that a link carried. */
export async function linkedVariation(
  engine: Duetime,
  reading: Reading,
  signal: AbortSignal,
): Promise<Variation | null> {
  if (!reading.whatIf) return null;
  const { base, changes } = reading.whatIf;
  const variant = await engine.whatIf(base, changes, { signal });
  return variationOf(base, variant, await baselineOf(engine, base, reading, signal));
}
