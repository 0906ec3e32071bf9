import type { Change, Instance, Line } from "../../bindings/api/types.ts";
import { formatNumber } from "../../bindings/output/wording/format.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import { sectionName } from "../railway/wording.ts";

/** How much longer runs take at this factor, in per cent. */
export function percentLonger(factor: number): number {
  return Math.round((factor - 1) * 1000) / 10;
}

export function changeInWords(base: Instance, line: Line, change: Change): string {
  const { span } = vocabularyOf(base);
  switch (change.kind) {
    case "delay":
      return `${base.jobs[change.job].name} starts ${span(Math.abs(change.time))} ${change.time < 0 ? "early" : "late"}`;
    case "weight":
      return `${base.jobs[change.job].name} has priority ${formatNumber(change.weight)}`;
    case "cancel":
      return `${base.jobs[change.job].name} is cancelled`;
    case "slow": {
      const percent = percentLonger(change.factor);
      return `${sectionName(base, line, change.section)} takes ${formatNumber(Math.abs(percent))}% ${percent < 0 ? "less" : "longer"}`;
    }
    case "double":
      return `${sectionName(base, line, change.section)} has a second track`;
    case "headway":
      return `The headway is ${span(change.time)}`;
  }
}
