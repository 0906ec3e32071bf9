/** Where a bar that is pulled lands in a row's order. Bars are measured by their places along the axis. */

import type { Scene } from "./scene.ts";

function middleOf({ places }: Scene, operation: number): number {
  return (places.starts[operation] + places.ends[operation]) / 2;
}

/**
 * How many neighbours in its row an operation has passed if its bar is pulled to `start`; negative if to the left.
 * It passes one when its leading edge crosses that one's middle.
 */
export function barsPassed(scene: Scene, operation: number, start: number): number {
  const { starts, ends } = scene.places;
  const row = scene.operationsOf(scene.rowOf[operation]);
  const home = row.indexOf(operation);
  const end = start + ends[operation] - starts[operation];
  let position = home;
  if (start < starts[operation]) while (position > 0 && start < middleOf(scene, row[position - 1])) position--;
  else while (position + 1 < row.length && end > middleOf(scene, row[position + 1])) position++;
  return position - home;
}

/** How many bars of another row go before one that starts here. */
export function barsBefore(scene: Scene, row: number, start: number): number {
  return scene.operationsOf(row).filter((operation) => middleOf(scene, operation) < start).length;
}
