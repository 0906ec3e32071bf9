import { conflictsOn, freedAt, inOrderOfTime } from "../model/conflicts.ts";
import type { Heads, Shop } from "../model/shop.ts";

export type Rows = "machine" | "job";

/** A stretch of time in which a machine is claimed more than once. */
export interface Clash {
  readonly machine: number;
  readonly from: number;
  readonly to: number;
}

/** Where the bars are, in units of time and of rows, so that a glide is not disturbed by a change of size. */
export interface Placement {
  readonly starts: Heads;
  readonly rows: Float64Array;
  /** The part of its row that a bar takes: from `tops`, `shares` of the height. */
  readonly tops: Float64Array;
  readonly shares: Float64Array;
}

/** Bars that overlap share the height of their row, and get it back when the conflict is gone. */
export function placeBars(shop: Shop, starts: Heads, by: Rows): Placement {
  const rows = Float64Array.from(shop.instance.operations[by]);
  const tops = new Float64Array(shop.operationCount);
  const shares = new Float64Array(shop.operationCount).fill(1);
  if (by === "job") return { starts, rows, tops, shares };

  for (const visits of shop.visits) {
    let pile: { operation: number; lane: number }[] = [];
    let laneEnds: number[] = [];
    const closePile = (): void => {
      for (const { operation, lane } of pile) {
        tops[operation] = lane / laneEnds.length;
        shares[operation] = 1 / laneEnds.length;
      }
      [pile, laneEnds] = [[], []];
    };
    for (const operation of inOrderOfTime(shop, visits, starts)) {
      const isFree = (end: number): boolean => end <= starts[operation];
      if (laneEnds.every(isFree)) closePile();
      const lane = laneEnds.some(isFree) ? laneEnds.findIndex(isFree) : laneEnds.length;
      laneEnds[lane] = freedAt(shop, operation, starts);
      pile.push({ operation, lane });
    }
    closePile();
  }
  return { starts, rows, tops, shares };
}

export function isSamePlacement(a: Placement, b: Placement): boolean {
  return (["starts", "rows", "tops", "shares"] as const).every((field) =>
    a[field].every((value, index) => value === b[field][index]),
  );
}

export function placementBetween(from: Placement, to: Placement): (share: number) => Placement {
  return (share) => {
    if (share >= 1 || from.starts.length !== to.starts.length) return to;
    const blend = (field: keyof Placement): Float64Array =>
      from[field].map((value, index) => value + (to[field][index] - value) * share);
    return { starts: blend("starts"), rows: blend("rows"), tops: blend("tops"), shares: blend("shares") };
  };
}

export function clashesOf(shop: Shop, starts: Heads): Clash[] {
  return shop.visits.flatMap((_, machine) => {
    const clashes: { machine: number; from: number; to: number }[] = [];
    for (const { from, to } of conflictsOn(shop, machine, starts)) {
      const last = clashes.at(-1);
      if (last && from <= last.to) last.to = Math.max(last.to, to);
      else clashes.push({ machine, from, to });
    }
    return clashes;
  });
}
