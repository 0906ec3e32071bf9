import type { Conflict } from "../../../api/types.ts";
import { levelOnRun, type LineScene } from "./scene.ts";

export interface PlacedConflict extends Conflict {
  /** The time in which both trains claim the track. */
  readonly from: number;
  readonly to: number;
  /** The point where their paths cross, or else one between them. */
  readonly time: number;
  readonly level: number;
}

export function placeConflict(scene: LineScene, { first, second }: Conflict): PlacedConflict {
  const { starts, ends } = scene.timetable;
  const { machines, operations } = scene.instance;
  const from = starts[second];
  const shared = Math.max(from, Math.min(ends[first], ends[second]));
  const to = Math.min(ends[first], ends[second]) + machines[operations.machine[first]].headway;
  const gapAt = (time: number): number => levelOnRun(scene, first, time) - levelOnRun(scene, second, time);
  const [opening, closing] = [gapAt(from), gapAt(shared)];
  const time = from + (shared - from) * (opening * closing < 0 ? opening / (opening - closing) : 0.5);
  return {
    first,
    second,
    from,
    to,
    time,
    level: (levelOnRun(scene, first, time) + levelOnRun(scene, second, time)) / 2,
  };
}

/** Placing twenty thousand conflicts anew would cost a frame. */
const placed = new WeakMap<LineScene, PlacedConflict[]>();

export function conflictsBetween(scene: LineScene, from: number, to: number): PlacedConflict[] {
  const all = placed.get(scene) ?? scene.conflicts.map((conflict) => placeConflict(scene, conflict));
  placed.set(scene, all);
  return all.filter((conflict) => conflict.from <= to && conflict.to >= from);
}
