import { cssColor, HATCH_ON_JOB, rgbOf } from "./colors.ts";
import { isPale, paleRgb, type Drawing } from "./drawing.ts";
import { barBox } from "./frame.ts";
import type { Box } from "./geometry.ts";

/** Late bars that are no further apart share one patch of hatching. */
const BRIDGED_GAP = 1;

/**
 * A crowd of bars as shapes. A bar that starts under the one before it is left out, so their number follows the
 * size of the picture and not that of the schedule.
 */
export function drawThinnedBars(drawing: Drawing, operations: Int32Array): void {
  const { painter, frame } = drawing;
  const { instance, schedule, dues } = frame.scene;
  const patches: Box[] = [];
  let free = -Infinity;
  for (const operation of operations) {
    const box = barBox(frame, operation);
    const right = box.x + box.width;
    if (box.x < free && right < free + 2) continue;
    free = right;
    const job = instance.operations.job[operation];
    const pale = isPale(drawing, operation);
    painter.fill(box, cssColor(pale ? paleRgb(drawing, job) : rgbOf(instance, job)));
    if (pale || schedule.ends[operation] <= dues[job]) continue;

    let x = Math.max(box.x, Math.min(right, frame.x(dues[job])));
    const last = patches.at(-1);
    if (last && x <= last.x + last.width + BRIDGED_GAP) x = patches.pop()?.x ?? x;
    patches.push({ ...box, x, width: right - x });
  }
  for (const patch of patches) painter.hatch(patch, HATCH_ON_JOB);
}
