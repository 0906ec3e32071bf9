import type { Instance, Objective } from "../../bindings/api/types.ts";
import { formatNumber } from "../../bindings/output/wording/format.ts";
import { isRailway, vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import type { Run } from "../solve/runs.ts";
import { formatSeconds } from "../solve/wording.ts";
import type { Comparison } from "./state.ts";
import { objectivesOf, objectiveWords } from "../../bindings/output/wording/objectives.ts";

/** One column of the comparison. Less is better in all of them. */
export interface Measure {
  readonly label: string;
  readonly objective?: Objective;
  /** Null where the run has none. */
  value(run: Run): number | null;
  format(value: number): string;
}

export function measuresOf(instance: Instance, chosen: Objective, timings: Comparison["timings"]): Measure[] {
  const words = vocabularyOf(instance);
  // A mean is told to a tenth of the unit, or to the second.
  const steps = instance.line?.unitSeconds ?? 10;
  return [
    // The runs are ranked by the chosen one, which must be in sight on a phone too.
    ...[...new Set([chosen, ...objectivesOf(instance)])].map((objective): Measure => {
      const { name, format } = objectiveWords(instance, objective);
      return { label: name, objective, value: (run) => run.schedule.values[objective], format };
    }),
    {
      label: isRailway(instance) ? "Mean journey" : "Mean flow\u00a0time",
      value: (run) => Math.round(run.schedule.meanFlowTime * steps) / steps,
      format: words.span,
    },
    {
      label: "Solving time",
      value: ({ status, algorithm, seconds }) =>
        ["restored", "mended", "own"].includes(status)
          ? null
          : Number((timings?.[algorithm] ?? seconds).toPrecision(2)),
      format: (seconds) =>
        seconds > 0 && seconds < 0.01 ? `${formatNumber(seconds * 1000)} ms` : formatSeconds(seconds),
    },
  ];
}

/** The least value of a column among the plans that can run, unless all runs share it. */
export function bestOf(measure: Measure, runs: readonly Run[]): number | null {
  const values = runs
    .filter(({ schedule }) => schedule.runnable !== false)
    .map((run) => measure.value(run))
    .filter((value) => value !== null);
  return new Set(values).size > 1 ? Math.min(...values) : null;
}
