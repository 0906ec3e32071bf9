import { optionsOf } from "../choices.ts";
import { colorOf, cssColor, INK_ON_JOB } from "./colors.ts";
import type { Drawing, HeldBar } from "./drawing.ts";
import { fitText } from "./fit_text.ts";
import { barBox, isInView, spanBox, type Frame } from "./frame.ts";
import type { Box, Point } from "./geometry.ts";
import { endOfWait, type Marks } from "./marks.ts";
import { operationsBetween } from "./scene.ts";
import { shortNameOf } from "./short_names.ts";

/** An outline would swallow a smaller bar. */
const SMALLEST_OUTLINED = 5;
const ARROW_LENGTH = 12;
const ARROW_STEPS = 16;
const LIFT = 6;
const BARRED_VEIL = "a6";

const hasRoomForOutline = ({ width, height }: Box): boolean => Math.min(width, height) >= SMALLEST_OUTLINED;

function drawOutlines({ painter, frame, theme }: Drawing, outlined: Uint8Array): void {
  if (frame.barHeight < SMALLEST_OUTLINED) return;
  for (const row of frame.rows) {
    for (const operation of operationsBetween(frame.scene, row, frame.from, frame.to)) {
      const box = outlined[operation] ? barBox(frame, operation) : null;
      if (box && hasRoomForOutline(box)) painter.outline(box, { color: theme.text, width: 2 });
    }
  }
}

/** A band in the waiting job's colour, under the row in which it waits. */
function drawWaits({ painter, frame, theme }: Drawing, waits: NonNullable<Marks["waits"]>): void {
  const { rowOf, instance, schedule, grouping } = frame.scene;
  const below = frame.rowHeight - frame.barOffset - frame.barHeight;
  const height = Math.max(3, Math.min(7, below - 3));
  for (const wait of waits) {
    const { operation, from } = wait;
    const to = endOfWait(instance, schedule, wait);
    if (from > frame.to || to < frame.from) continue;
    const span = spanBox(frame, rowOf[operation], from, to);
    const y = span.y + (grouping === "job" ? (span.height - height) / 2 : span.height + 2);
    const [left, right] = [span.x, span.x + span.width];
    painter.polygon(
      [
        [left, y],
        [right, y],
        [right, y + height],
        [left, y + height],
      ],
      colorOf(instance, instance.operations.job[operation]),
      theme.mutedText,
    );
  }
}

function pointOn(frame: Frame, operation: number, time: number): Point {
  return [frame.x(time), frame.y(frame.scene.rowOf[operation]) + frame.barOffset + frame.barHeight / 2];
}

function drawPath({ painter, frame, theme }: Drawing, path: Int32Array): void {
  const { starts, ends } = frame.scene.schedule;
  const stroke = { color: theme.accent, width: 3 };
  path.forEach((operation, index) => {
    const before = path[Math.max(0, index - 1)];
    if (ends[operation] < frame.from || starts[before] > frame.to) return;
    if (index > 0) {
      painter.line([pointOn(frame, before, ends[before]), pointOn(frame, operation, starts[operation])], stroke);
    }
    if (!isInView(frame, operation)) return;
    const box = barBox(frame, operation);
    if (hasRoomForOutline(box)) painter.outline(box, stroke);
    else painter.fill(box, theme.accent);
  });
}

/** From edge to edge, so that it crosses neither name. Within a row it bows: over it forwards, and under it back. */
function arrowBetween(from: Box, to: Box, bow: number): Point[] {
  const [x0, x1] = [from.x + from.width / 2, to.x + to.width / 2];
  const isLevel = from.y === to.y;
  const leavesBelow = isLevel ? x1 < x0 : to.y > from.y;
  const y0 = from.y + (leavesBelow ? from.height : 0);
  const y1 = isLevel ? y0 : to.y + (leavesBelow ? 0 : to.height);
  const rise = isLevel ? (leavesBelow ? bow : -bow) : 0;
  // Arrows leave left of the middle and arrive right of it, so that a head never lies on a tail.
  const aside = (box: Box): number => Math.min(12, box.width / 4);
  const [left, right] = [x0 - aside(from), x1 + aside(to)];
  return Array.from({ length: ARROW_STEPS + 1 }, (_, step) => {
    const share = step / ARROW_STEPS;
    return [left + (right - left) * share, y0 + (y1 - y0) * share + 4 * rise * share * (1 - share)];
  });
}

function drawCircuit({ painter, frame, theme }: Drawing, circuit: Int32Array): void {
  const boxes = Array.from(circuit, (operation) => barBox(frame, operation));
  const stroke = { color: theme.late, width: 2.5 };
  const bow = Math.max(4, Math.min(16, frame.rowHeight - frame.barOffset - frame.barHeight));
  for (const box of boxes) painter.outline(box, stroke);
  boxes.forEach((box, index) => {
    const points = arrowBetween(box, boxes[(index + 1) % boxes.length], bow);
    painter.line(points, stroke);
    const [[fromX, fromY], [x, y]] = points.slice(-2);
    const angle = Math.atan2(y - fromY, x - fromX);
    const barb = (turn: number): Point => [
      x - ARROW_LENGTH * Math.cos(angle + turn),
      y - ARROW_LENGTH * Math.sin(angle + turn),
    ];
    painter.polygon([[x, y], barb(0.45), barb(-0.45)], theme.late, theme.late);
  });
}

export function drawMarks(drawing: Drawing, { outlined, waits, chain }: Marks): void {
  if (outlined) drawOutlines(drawing, outlined);
  if (waits) drawWaits(drawing, waits);
  if (chain) (chain.kind === "path" ? drawPath : drawCircuit)(drawing, chain.operations);
}

export function heldBox(frame: Frame, { operation, pulled }: HeldBar): Box {
  if (!pulled) return barBox(frame, operation);
  const box = spanBox(frame, pulled.row, pulled.start, pulled.end);
  return { ...box, y: box.y - Math.min(LIFT, Math.floor(frame.barOffset)) };
}

/** In a shop with choices, the machines that the held operation may take are framed, and the others fade. */
export function drawOpenRows({ painter, frame, theme }: Drawing, { operation }: HeldBar): void {
  const { instance, machines } = frame.scene;
  if (!instance.operations.options) return;
  const open = new Set(optionsOf(instance, operation).map(({ machine }) => machine));
  for (const row of frame.rows) {
    const y = Math.round(frame.y(row));
    const box = { ...frame.layout.plot, y, height: Math.round(frame.y(row + 1)) - y };
    if (open.has(machines[row])) painter.outline(box, { color: theme.accent });
    else painter.fill(box, cssColor(theme.surface) + BARRED_VEIL);
  }
}

/** The bar in the user's hand, above a dashed outline of where it would land. */
export function drawHeldBar({ painter, frame, theme }: Drawing, held: HeldBar): void {
  const { instance } = frame.scene;
  const job = instance.operations.job[held.operation];
  const box = heldBox(frame, held);
  if (held.pulled) painter.outline(barBox(frame, held.operation), { color: theme.text, dashed: true });
  painter.fill(box, colorOf(instance, job), 3);
  painter.outline(box, { color: theme.accent, width: 3 });
  const { name } = instance.jobs[job];
  const text = painter.measure(name) <= box.width - 6 ? name : shortNameOf(instance, job);
  const label = box.height < frame.layout.fontSize ? null : fitText(text, box.width - 6, painter.measure);
  if (label) painter.text(label, box.x + box.width / 2, box.y + box.height / 2, { color: INK_ON_JOB, align: "center" });
}
