import type { Instance, Schedule } from "../../api/types.ts";
import { vocabularyOf } from "../wording/vocabulary.ts";

/** The stretch of time that the whole chart covers. */
export interface Horizon {
  readonly from: number;
  readonly to: number;
}

/** A due date further than this beyond the last completion would squeeze the bars, so it is left out of view. */
const DUE_REACH = 1.25;
const MARGIN = 1.02;
const LEAST_FILL = 0.85;

/** Time 0 is worth some empty room in a shop. On a clock it is only midnight. */
function axisStart(instance: Instance, first: number, last: number): number {
  const { minute, dates } = vocabularyOf(instance);
  if (dates) return first;
  if (minute !== null) return Math.max(0, first - minute);
  return first < last / 5 ? 0 : first;
}

/** Keeps the `previous` horizon while the schedule fills it well, so that the axis stands still during a search. */
export function horizonOf(instance: Instance, schedule: Schedule, previous?: Horizon): Horizon {
  const firstRelease = instance.jobs.reduce(
    (least, job) => Math.min(least, job.release),
    Math.min(schedule.makespan, instance.now ?? Infinity),
  );
  const from = axisStart(instance, firstRelease, schedule.makespan);
  const reach = from + (schedule.makespan - from) * DUE_REACH;
  const last = instance.jobs.reduce(
    (latest, { due }) => (due !== null && due <= reach ? Math.max(latest, due) : latest),
    schedule.makespan,
  );
  const span = last - from || 1;
  if (previous?.from === from && last <= previous.to && span >= (previous.to - from) * LEAST_FILL) return previous;
  return { from, to: from + span * MARGIN };
}

/** One axis for several schedules of an instance. */
export function sharedHorizon(instance: Instance, schedules: readonly Schedule[]): Horizon {
  const horizons = schedules.map((schedule) => horizonOf(instance, schedule));
  return { from: Math.min(...horizons.map(({ from }) => from)), to: Math.max(...horizons.map(({ to }) => to)) };
}
