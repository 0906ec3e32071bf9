import { machineNameOf } from "../choices.ts";
import { colorOf, INK_ON_JOB } from "./colors.ts";
import { pausesOf, type BarsInView } from "./draw_bars.ts";
import { piecesOf } from "./draw_closed.ts";
import { drawBadges, placeBadges } from "./draw_lateness.ts";
import { isPale, type Drawing } from "./drawing.ts";
import { fitText } from "./fit_text.ts";
import { barBox, tagHeight } from "./frame.ts";
import { boxAround, type Box } from "./geometry.ts";
import { SMALL_TYPE } from "./layout.ts";
import { shortNameOf, tailOf } from "./short_names.ts";

const PADDING = 3;
const NARROWEST_LABELLED = 10;
/** A name may run across a pause that is narrower, such as a folded night. */
const WIDEST_BRIDGED = 10;

interface Label {
  readonly text: string;
  readonly scale: number;
  readonly turned: boolean;
}

/** Whole if it can be, and else short, in small type, turned, or at last cut off. */
function fitName({ painter: { measure }, frame }: Drawing, name: string, short: string, room: Box): Label | null {
  const across = (text: string, scale: number): Label => ({ text, scale, turned: false });
  if (measure(name) <= room.width - 2 * PADDING) return across(name, 1);
  if (measure(short) <= room.width - 2 * PADDING) return across(short, 1);
  if (SMALL_TYPE * measure(short) <= room.width - PADDING / 2) return across(short, SMALL_TYPE);
  if (SMALL_TYPE * measure(short) <= room.height - 2 && SMALL_TYPE * frame.layout.fontSize <= room.width + 1) {
    return { text: short, scale: SMALL_TYPE, turned: true };
  }
  // Numbered names differ at their ends, so a stump of one would mislead.
  const stump = /\d$/.test(short) ? null : fitText(short, room.width - 2 * PADDING, measure);
  return stump ? across(stump, 1) : null;
}

function drawName(drawing: Drawing, operation: number, bar: Box): void {
  const { painter, frame } = drawing;
  const { instance, schedule, dues, grouping } = frame.scene;
  const job = instance.operations.job[operation];
  const pauses = pausesOf(frame, operation, schedule.starts[operation], schedule.ends[operation]);
  const long = pauses.filter(([left, right]) => right - left > WIDEST_BRIDGED);
  const room = piecesOf(bar, long).reduce((a, b) => (b.width > a.width ? b : a), { ...bar, width: 0 });
  const name = grouping === "job" ? machineNameOf(instance, schedule, operation) : instance.jobs[job].name;
  const tail = grouping === "job" ? null : tailOf(instance, job);
  const label =
    fitName(drawing, name, grouping === "job" ? name : shortNameOf(instance, job), room) ??
    (tail === null ? null : fitName(drawing, tail, tail, room));
  if (!label) return;
  const { text, scale, turned } = label;

  const centre = [room.x + room.width / 2, room.y + room.height / 2] as const;
  const pale = isPale(drawing, operation);
  if (!pale && (schedule.ends[operation] > dues[job] || pauses.length > long.length)) {
    const size = [scale * painter.measure(text) + 2 * PADDING, tagHeight(frame.layout)];
    const [width, height] = turned ? size.reverse() : size;
    painter.fill(
      boxAround(centre, Math.min(room.width, width), Math.min(room.height, height)),
      colorOf(instance, job),
      2,
    );
  }
  painter.text(text, ...centre, { color: pale ? drawing.theme.mutedText : INK_ON_JOB, align: "center", scale, turned });
}

/** Names on the bars, and in the view by machine a badge on each late job's last operation. */
export function drawBarLabels(drawing: Drawing, { rows }: BarsInView): void {
  const { frame, followed, held } = drawing;
  const badges = placeBadges(drawing);
  if (frame.barHeight >= frame.layout.fontSize) {
    const { starts, ends } = frame.scene.places;
    const inside = new Map(frame.hasTagLane ? [] : badges.map(({ operation, box }) => [operation, box]));
    for (const operations of rows) {
      for (const operation of operations) {
        if ((ends[operation] - starts[operation]) * frame.pixelsPerTime < NARROWEST_LABELLED) continue;
        if (operation === held?.operation || (followed !== null && isPale(drawing, operation))) continue;
        const [bar, badge] = [barBox(frame, operation), inside.get(operation)];
        drawName(drawing, operation, badge ? { ...bar, width: badge.x - bar.x } : bar);
      }
    }
  }
  drawBadges(drawing, badges);
}
