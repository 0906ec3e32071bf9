import type { Instance } from "../../api/types.ts";
import { calendarsOf, type Calendar } from "./calendar.ts";

/** Where a time lies along the axis. A unit of working time is one unit long. */
export interface TimeScale {
  placeOf(time: number): number;
  timeAt(place: number): number;
}

export const EVEN: TimeScale = { placeOf: (time) => time, timeAt: (place) => place };

/** Folded time keeps this share of its length: a seam shows where it was, and a due date in it has a place. */
const SEAM = 0.03;
const HALVINGS = 60;
/** With more operations, nights and weekends would leave the bars no room for their names. */
const MOST_UNFOLDED = 30;

function folded(calendar: Calendar): TimeScale {
  const placeOf = (time: number): number => SEAM * time + (1 - SEAM) * calendar.workBefore(time);
  function timeAt(place: number): number {
    let [low, high] = place < 0 ? [place / SEAM, place] : [place, place / SEAM];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      if (placeOf(middle) < place) low = middle;
      else high = middle;
    }
    return high;
  }
  return { placeOf, timeAt };
}

/** Only time in which the whole shop is closed can be folded away. */
export function canFold(instance: Instance): boolean {
  return calendarsOf(instance).shop !== null;
}

/** `choice` is the user's, if there is one. */
export function isFolded(instance: Instance, choice: boolean | null): boolean {
  return canFold(instance) && (choice ?? instance.operations.job.length > MOST_UNFOLDED);
}

export function timeScaleOf(instance: Instance, folds: boolean | null): TimeScale {
  const { shop } = calendarsOf(instance);
  return shop && isFolded(instance, folds) ? folded(shop) : EVEN;
}
