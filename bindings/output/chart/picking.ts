import type { Frame } from "./frame.ts";
import { bisect, type Scene } from "./scene.ts";

export type Step = "previous" | "next" | "up" | "down" | "first" | "last";

/** Along the axis. */
function distance({ places, scale }: Scene, operation: number, time: number): number {
  const place = scale.placeOf(time);
  return Math.max(0, places.starts[operation] - place, place - places.ends[operation]);
}

function nearestInRow(scene: Scene, row: number, time: number): number | null {
  const operations = scene.operationsOf(row);
  if (operations.length === 0) return null;
  const position = bisect(operations, scene.schedule.ends, time);
  const before = operations[Math.max(0, position - 1)];
  const after = operations[Math.min(position, operations.length - 1)];
  return distance(scene, before, time) < distance(scene, after, time) ? before : after;
}

/** The operation at a pixel, or the nearest in that row within `reach` pixels. */
export function operationAt(frame: Frame, x: number, y: number, reach: number): number | null {
  const { plot, rowCount } = frame.layout;
  if (x < plot.x || x > plot.x + plot.width || y < plot.y || y >= plot.y + plot.height) return null;
  const time = frame.timeAt(x);
  const operation = nearestInRow(frame.scene, Math.min(frame.rowAt(y), rowCount - 1), time);
  if (operation === null) return null;
  return distance(frame.scene, operation, time) * frame.pixelsPerTime <= reach ? operation : null;
}

/** Where the keyboard starts: the earliest operation in view in the top row that has any. */
export function firstInView(frame: Frame): number {
  for (const row of frame.rows) {
    const operation = nearestInRow(frame.scene, row, frame.from);
    if (operation !== null) return operation;
  }
  return 0;
}

/** The neighbour of an operation in the chart, or the operation itself at an edge. */
export function stepFrom(scene: Scene, operation: number, step: Step): number {
  const row = scene.rowOf[operation];
  if (step === "up" || step === "down") {
    const time = (scene.schedule.starts[operation] + scene.schedule.ends[operation]) / 2;
    const direction = step === "up" ? -1 : 1;
    for (let other = row + direction; other >= 0 && other < scene.rows.length; other += direction) {
      const nearest = nearestInRow(scene, other, time);
      if (nearest !== null) return nearest;
    }
    return operation;
  }
  const operations = scene.operationsOf(row);
  const here = operations.indexOf(operation);
  const position = { previous: here - 1, next: here + 1, first: 0, last: operations.length - 1 }[step];
  return operations[position] ?? operation;
}
