import type { Scene } from "./scene.ts";

/**
 * How many neighbours in its row an operation has passed if its bar is pulled to `start`; negative if to the left.
 * It passes one when its leading edge crosses that one's middle.
 */
export function barsPassed(scene: Scene, operation: number, start: number): number {
  const { starts, ends } = scene.schedule;
  const row = scene.operationsOf(scene.rowOf[operation]);
  const home = row.indexOf(operation);
  const end = start + ends[operation] - starts[operation];
  const middle = (position: number): number => (starts[row[position]] + ends[row[position]]) / 2;
  let position = home;
  if (start < starts[operation]) while (position > 0 && start < middle(position - 1)) position--;
  else while (position + 1 < row.length && end > middle(position + 1)) position++;
  return position - home;
}
