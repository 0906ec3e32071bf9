import { drawBar } from "./draw_bars.ts";
import type { Drawing } from "./drawing.ts";
import { barBox, isInView } from "./frame.ts";

/** In the view by machine: the followed job's way through the shop, between its release and its due date. */
export function drawRoute(drawing: Drawing, job: number): void {
  const { painter, frame, theme } = drawing;
  const { plot } = frame.layout;
  const { instance, schedule, rowOf } = frame.scene;
  const { release, due, firstOperation, operationCount } = instance.jobs[job];

  for (const time of [release, due]) {
    if (time === null || time <= frame.from || time > frame.to) continue;
    const x = Math.round(frame.x(time)) + 0.5;
    const color = time === due && schedule.tardiness[job] > 0 ? theme.late : theme.mutedText;
    painter.line(
      [
        [x, plot.y],
        [x, plot.y + plot.height],
      ],
      { color, dashed: true },
    );
  }

  const middle = (operation: number): number => frame.y(rowOf[operation]) + frame.barOffset + frame.barHeight / 2;
  const shown: number[] = [];
  let drawnTo = -Infinity;
  for (let operation = firstOperation; operation < firstOperation + operationCount; operation++) {
    const right = frame.x(schedule.ends[operation]);
    // A very long route has many operations to a pixel, and one stands for them.
    if (right < plot.x || (operationCount > plot.width && right < drawnTo + 1)) continue;
    drawnTo = right;
    // Two kinds of line across the chart could not be told apart.
    if (operation > firstOperation && !drawing.marks?.chain) {
      painter.line(
        [
          [frame.x(schedule.ends[operation - 1]), middle(operation - 1)],
          [frame.x(schedule.starts[operation]), middle(operation)],
        ],
        { color: theme.text, width: 1.25 },
      );
    }
    if (schedule.starts[operation] > frame.to) break;
    if (isInView(frame, operation)) shown.push(operation);
  }
  for (const operation of shown) {
    drawBar(drawing, operation);
    const box = barBox(frame, operation);
    if (box.width > 4 && box.height > 4) painter.outline(box, { color: theme.text });
  }
}
