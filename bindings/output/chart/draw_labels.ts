import { machineNameOf } from "../choices.ts";
import { colorOf, INK_ON_JOB } from "./colors.ts";
import { forEachLabelledRow } from "./draw_axes.ts";
import { isFaded, isPale, type Drawing } from "./drawing.ts";
import { fitText } from "./fit_text.ts";
import { barBox, tagHeight } from "./frame.ts";
import type { Box } from "./geometry.ts";
import { GAP } from "./layout.ts";
import type { Measure } from "./painter.ts";
import { operationsBetween } from "./scene.ts";

const PADDING = 3;
const SMALL_TYPE = 0.8;
const NARROWEST_LABELLED = 14;

function latenessText({ frame }: Drawing, job: number): string {
  return `+${frame.scene.words.span(frame.scene.schedule.tardiness[job])}`;
}

function drawTag({ painter, theme }: Drawing, text: string, box: Box): void {
  painter.fill(box, theme.late, 3);
  painter.text(text, box.x + box.width / 2, box.y + box.height / 2, {
    color: theme.onLate,
    align: "center",
    bold: true,
  });
}

/** Right-aligned with the bar: above it if there is a lane, and else inside it. Null if it does not fit. */
function placeTag({ painter, frame }: Drawing, text: string, bar: Box, free: number): Box | null {
  const { plot } = frame.layout;
  const width = Math.ceil(painter.measure(text, true)) + 2 * PADDING;
  const height = Math.min(tagHeight(frame.layout), bar.height);
  const x = Math.min(bar.x + bar.width, plot.x + plot.width) - width;
  if (x < Math.max(free, frame.hasTagLane ? plot.x : bar.x)) return null;
  return { x, y: frame.hasTagLane ? bar.y - height - 1 : bar.y + (bar.height - height) / 2, width, height };
}

/** Whole if it can be, in small type if it must be, and else cut short. */
function fitName(name: string, width: number, measure: Measure): { label: string; scale: number } | null {
  if (measure(name) <= width - 2 * PADDING) return { label: name, scale: 1 };
  if (SMALL_TYPE * measure(name) <= width - PADDING / 2) return { label: name, scale: SMALL_TYPE };
  // Numbered names differ at their ends, so a stump of one would mislead.
  const label = /\d$/.test(name) ? null : fitText(name, width - 2 * PADDING, measure);
  return label ? { label, scale: 1 } : null;
}

function drawName(drawing: Drawing, operation: number, room: Box): void {
  const { painter, frame } = drawing;
  const { instance, schedule, dues, grouping } = frame.scene;
  const job = instance.operations.job[operation];
  const name = grouping === "job" ? machineNameOf(instance, schedule, operation) : instance.jobs[job].name;
  const fitted = fitName(name, room.width, painter.measure);
  if (!fitted) return;
  const { label, scale } = fitted;

  const x = room.x + room.width / 2;
  const y = room.y + room.height / 2;
  const pale = isPale(drawing, operation);
  if (!pale && schedule.ends[operation] > dues[job]) {
    const width = Math.min(room.width, scale * painter.measure(label) + 2 * PADDING);
    const height = Math.min(tagHeight(frame.layout), room.height);
    painter.fill({ x: x - width / 2, y: y - height / 2, width, height }, colorOf(instance, job), 2);
  }
  painter.text(label, x, y, { color: pale ? drawing.theme.mutedText : INK_ON_JOB, align: "center", scale });
}

/** Names on the bars, and in the view by machine a tag on each late job's last operation. */
export function drawBarLabels(drawing: Drawing): void {
  const { frame } = drawing;
  const { scene, layout } = frame;
  const { starts, ends, tardiness } = scene.schedule;
  const jobOf = scene.instance.operations.job;
  if (frame.barHeight < layout.fontSize) return;

  for (const row of frame.rows) {
    let free = layout.plot.x;
    for (const operation of operationsBetween(scene, row, frame.from, frame.to)) {
      const job = jobOf[operation];
      const isTagged =
        scene.grouping === "machine" && tardiness[job] > 0 && jobOf[operation + 1] !== job && !isFaded(drawing, job);
      const isWide = (ends[operation] - starts[operation]) * frame.pixelsPerTime >= NARROWEST_LABELLED;
      if (!(isTagged || isWide) || (drawing.followed !== null && isPale(drawing, operation))) continue;

      const bar = barBox(frame, operation);
      const tag = isTagged ? placeTag(drawing, latenessText(drawing, job), bar, free) : null;
      if (tag) {
        drawTag(drawing, latenessText(drawing, job), tag);
        free = tag.x + tag.width + 2;
      }
      if (isWide && operation !== drawing.held?.operation)
        drawName(drawing, operation, tag && !frame.hasTagLane ? { ...bar, width: tag.x - bar.x } : bar);
    }
  }
}

/** In the view by job, a column beside the plot that stays in view. */
export function drawLatenessColumn(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  const { plot, width, fontSize } = frame.layout;
  const room = width - plot.x - plot.width - 1.5 * GAP;
  if (room <= 0) return;
  painter.text(frame.scene.words.lateBy, width - GAP, fontSize / 2 + GAP / 2, {
    color: theme.mutedText,
    align: "right",
  });
  forEachLabelledRow(drawing, (job, y) => {
    if (frame.scene.schedule.tardiness[job] === 0) return;
    const text = fitText(latenessText(drawing, job), room, painter.measure, true);
    if (text) painter.text(text, width - GAP, y, { color: theme.late, align: "right", bold: true });
  });
}
