import { scaleLog } from "d3-scale";
import { type Quantity, ZONES } from "../../bindings/output/experiment/claims.ts";
import type { Interval } from "../../bindings/output/experiment/statistics.ts";
import { formatFactor } from "../../bindings/output/experiment/wording.ts";

/** Fixed, so that the thresholds stand still while the data come in. Values beyond them sit at the end. */
const TICKS: Record<Quantity, readonly number[]> = {
  speed: [0.1, 1, 10, 100, 1000],
  jobs: [0.5, 1, 2, 4, 8],
  machines: [0.5, 1, 1.5, 4, 8],
  quality: [0.25, 0.5, 1, 2, 4],
};
const MARGIN_PERCENT = 7;

/** Places are in percent of the width. */
export interface Gauge {
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  readonly zone: { readonly from: number; readonly to: number };
  readonly interval: Interval | null;
}

export function layOutGauge(quantity: Quantity, interval: Interval | null): Gauge {
  const ticks = TICKS[quantity];
  const scale = scaleLog([ticks[0], ticks[ticks.length - 1]], [MARGIN_PERCENT, 100 - MARGIN_PERCENT]);
  const at = (factor: number): number => Math.min(100, Math.max(0, scale(Math.min(1e9, Math.max(1e-9, factor)))));
  return {
    ticks: ticks.map((tick) => ({ at: at(tick), text: `${formatFactor(tick)}×` })),
    zone: { from: at(ZONES[quantity].least), to: at(ZONES[quantity].most) },
    interval: interval && { estimate: at(interval.estimate), low: at(interval.low), high: at(interval.high) },
  };
}
