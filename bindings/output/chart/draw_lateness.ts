/** How late each late job is: a badge on its last bar, or a figure beside its row. */

import { cssColor } from "./colors.ts";
import { forEachLabelledRow } from "./draw_axes.ts";
import { isFaded, isPale, type Drawing } from "./drawing.ts";
import { fitText } from "./fit_text.ts";
import { barBox, isInView, tagHeight } from "./frame.ts";
import { boxAround, type Box } from "./geometry.ts";
import { GAP } from "./layout.ts";

const PADDING = 3;
const DOT = 8;
/** More badges would hide the chart, and its hatching tells as much. */
const MOST_BADGES = 400;
const LOWEST_BADGED = 4;

interface Badge {
  readonly operation: number;
  readonly bar: Box;
  readonly text: string;
  /** Null where there is only room for a dot. */
  readonly box: Box | null;
}

/** "+2d 3h", or at its shortest "+2d". */
function badgeText({ frame }: Drawing, job: number, isShortest: boolean): string {
  const { words, schedule } = frame.scene;
  const text = `+${words.brief(schedule.tardiness[job])}`;
  if (!words.dates) return text;
  const tight = text.replace(/(\d) /g, "$1");
  return isShortest ? tight.split(" ")[0] : tight;
}

/** Right-aligned with the bar: above it if there is a lane, where it may give way to the right, and else inside it. */
function placeBadge({ painter, frame }: Drawing, text: string, bar: Box, free: number): Box | null {
  const { plot, fontSize } = frame.layout;
  if (frame.barHeight < fontSize) return null;
  const width = Math.ceil(painter.measure(text, true)) + 2 * PADDING;
  const height = Math.min(tagHeight(frame.layout), bar.height);
  const end = Math.min(bar.x + bar.width, plot.x + plot.width);
  if (!frame.hasTagLane) {
    const x = end - width;
    return x < Math.max(free, bar.x) ? null : { x, y: bar.y + (bar.height - height) / 2, width, height };
  }
  const x = Math.max(free, end - width);
  return x > end - PADDING || x + width > plot.x + plot.width ? null : { x, y: bar.y - height - 1, width, height };
}

function badgesOfRow(drawing: Drawing, operations: readonly number[], isShortest: boolean): Badge[] {
  const { frame } = drawing;
  let free = frame.layout.plot.x;
  return operations.map((operation) => {
    const bar = barBox(frame, operation);
    // Wording thousands of badges that have no room would cost two frames.
    const hasRoom = frame.hasTagLane ? bar.x + bar.width > free : bar.width >= frame.layout.fontSize;
    if (!hasRoom) return { operation, bar, text: "", box: null };
    const text = badgeText(drawing, frame.scene.instance.operations.job[operation], isShortest);
    const box = placeBadge(drawing, text, bar, free);
    if (box) free = box.x + box.width + 2;
    return { operation, bar, text, box };
  });
}

/** In the view by machine, one for each late job whose last operation is in view. */
export function placeBadges(drawing: Drawing): Badge[] {
  const { frame, followed } = drawing;
  const { instance, schedule, rowOf, grouping } = frame.scene;
  if (grouping === "job" || frame.barHeight < LOWEST_BADGED) return [];
  const lasts: number[] = [];
  instance.jobs.forEach(({ firstOperation, operationCount }, job) => {
    const last = firstOperation + operationCount - 1;
    if (schedule.tardiness[job] === 0 || isFaded(drawing, job) || !isInView(frame, last)) return;
    if (followed === null || !isPale(drawing, last)) lasts.push(last);
  });
  const rows = new Map<number, number[]>();
  for (const last of lasts) {
    const row = rows.get(rowOf[last]) ?? [];
    row.push(last);
    rows.set(rowOf[last], row);
  }
  const isCrowd = lasts.length > MOST_BADGES;
  if (isCrowd && frame.barHeight < frame.layout.fontSize) return [];
  const badges = [...rows.values()].flatMap((row) => {
    row.sort((a, b) => schedule.ends[a] - schedule.ends[b]);
    const full = badgesOfRow(drawing, row, false);
    const isTight = full.some(({ box, bar }) => !box || box.x + box.width > bar.x + bar.width + 1);
    return frame.scene.words.dates && isTight ? badgesOfRow(drawing, row, true) : full;
  });
  return isCrowd ? badges.filter(({ box }) => box) : badges;
}

export function drawBadges({ painter, theme }: Drawing, badges: readonly Badge[]): void {
  for (const { bar, box } of badges) {
    if (box) continue;
    const size = Math.min(DOT, bar.height);
    const corner = [bar.x + bar.width - size / 4, bar.y + size / 4] as const;
    painter.fill(boxAround(corner, size + 2), cssColor(theme.surface), size / 2 + 1);
    painter.fill(boxAround(corner, size), theme.late, size / 2);
  }
  for (const { text, box } of badges) {
    if (!box) continue;
    painter.fill(box, theme.late, 3);
    const style = { color: theme.onLate, align: "center", bold: true } as const;
    painter.text(text, box.x + box.width / 2, box.y + box.height / 2, style);
  }
}

/** In the view by job, a column beside the plot that stays in view. */
export function drawLatenessColumn(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  const { plot, width, headingY, fontSize } = frame.layout;
  const room = width - plot.x - plot.width - 1.5 * GAP;
  if (room <= 0) return;
  painter.text(frame.scene.words.lateBy, width - GAP, headingY, { color: theme.mutedText, align: "right" });
  let free = -Infinity;
  function drawFigure(job: number, y: number): void {
    if (frame.scene.schedule.tardiness[job] === 0 || y < free) return;
    const text = fitText(badgeText(drawing, job, false), room, painter.measure, true);
    if (text) painter.text(text, width - GAP, y, { color: theme.late, align: "right", bold: true });
    free = y + fontSize;
  }
  // Beside rows that can be told apart, a late job gets its figure even if it has no room for its name.
  forEachLabelledRow(drawing, drawFigure, frame.rowHeight >= fontSize / 2 ? 1 : undefined);
}
