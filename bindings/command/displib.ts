/** `solve` for a DISPLIB problem. */

import { InputError } from "../api/index.ts";
import type { DisplibOptions, DisplibProblem, DisplibReading, DisplibSolution, Duetime } from "../api/index.ts";
import { describeProblem } from "../output/wording/displib.ts";
import { type Flags, UsageError } from "./flags.ts";
import type { Output } from "./output.ts";
import { writeWhole } from "./output_file.ts";
import { LABEL_WIDTH, MOST_ROWS, table } from "./summary.ts";
import { interruptible, note, print, printable, showProgress } from "./terminal.ts";

const APPLY = "algorithm seconds iterations seed workers instance result encoding output format json".split(" ");

function describePlan({ name, trainCount }: DisplibProblem, solution: DisplibSolution): string {
  const { value, lowerBound, optimal, delays, waits, costs } = solution;
  const quality = optimal ? " (proved optimal)" : lowerBound > 0 ? ` (lower bound ${lowerBound})` : "";
  const facts = [
    ["Problem", printable(name)],
    ["Algorithm", `${solution.algorithm}, ${solution.seconds.toFixed(3)} s`],
    ["Cost", value + quality],
    ["Late trains", `${delays.filter((delay) => delay > 0).length} of ${trainCount}`],
  ];
  const rows = Array.from(costs.subarray(0, MOST_ROWS), (cost, train) =>
    [train, waits[train], delays[train], cost].map(String),
  );
  return [
    ...facts.map(([label, text]) => label.padEnd(LABEL_WIDTH) + text),
    "",
    ...table([["Train", "Waiting", "Delay", "Cost"], ...rows]),
    ...(trainCount > MOST_ROWS ? [`... and ${trainCount - MOST_ROWS} more; --format displib prints the plan.`] : []),
    "",
  ].join("\n");
}

export async function solveDisplib(
  duetime: Duetime,
  { problem, plan, notices, choice }: DisplibReading,
  flags: Flags,
  options: DisplibOptions,
  { path, extension }: Output,
): Promise<void> {
  const stray = Object.keys(flags).find((flag) => !APPLY.includes(flag));
  if (stray) throw new UsageError(`--${stray} does not apply to a DISPLIB problem.`);
  if (extension !== "json") throw new UsageError("A DISPLIB solution is written only as JSON, in DISPLIB's form.");
  if (flags.result !== undefined && !plan) throw new InputError(`${flags.result}: This is no DISPLIB solution.`);
  [`${describeProblem(problem)}.`, ...notices].forEach(note);
  if (plan) note(`The given solution keeps the rules, and costs ${plan.value}.`);
  if (choice && flags.instance === undefined)
    note(`This is ${problem.name}, the first of ${choice.names.length} problems. --instance picks another.`);
  const solution = await interruptible(
    (signal) =>
      duetime.solveDisplib(problem, {
        ...options,
        from: plan ?? undefined,
        signal,
        onProgress: ({ seconds, fraction, best }) =>
          showProgress(`${seconds.toFixed(1)} s, ${Math.round(100 * fraction)}%${best ? `, best ${best.value}` : ""}`),
      }),
    new InputError("Stopped before a plan was found."),
  );
  if (path !== null) {
    await writeWhole(path, await duetime.displibJson(problem, solution));
    note(`Wrote ${path}.`);
  }
  const printsPlan = flags.json || (path === null && (flags.format ?? flags.output) !== undefined);
  print(printsPlan ? await duetime.displibJson(problem, solution) : describePlan(problem, solution));
}
