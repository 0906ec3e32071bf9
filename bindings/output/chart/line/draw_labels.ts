import { colorOf, cssColor, INK_ON_JOB } from "../colors.ts";
import { fitText } from "../fit_text.ts";
import { boxAround, isInside, type Box, type Point } from "../geometry.ts";
import { isInQuestion, waitsOf } from "./draw_trains.ts";
import { isFaded, type LineDrawing } from "./drawing.ts";
import { runLine } from "./frame.ts";
import { departureOf, levelAt, routeOf } from "./scene.ts";

const PADDING = 4;
const TRIED_PLACES = 40;
/** More names than this never find room. */
const MOST_NAMED = 250;
/** In font sizes. */
const LONGEST_NAME = 9;

/** In a crowd, labels of the full size would hide the trains. */
const scaleOf = ({ isCrowded }: LineDrawing): number => (isCrowded ? 0.8 : 1);

function labelSize(drawing: LineDrawing, text: string, bold = false): [width: number, height: number] {
  const { painter, frame, isCrowded } = drawing;
  const padding = isCrowded ? PADDING / 2 : PADDING;
  const scale = scaleOf(drawing);
  return [
    Math.ceil(scale * painter.measure(text, bold)) + 2 * padding,
    Math.round(scale * frame.layout.fontSize) + padding,
  ];
}

function drawLabel(drawing: LineDrawing, text: string, box: Box, fill: string, color: string, bold = false): void {
  const { painter } = drawing;
  painter.fill(box, fill, 3);
  painter.text(text, box.x + box.width / 2, box.y + box.height / 2, {
    color,
    align: "center",
    bold,
    scale: scaleOf(drawing),
  });
}

/** From a train's departure on, the first of up to `count` points of its path in view that `suits`. */
function placeAlong(
  { frame }: LineDrawing,
  job: number,
  count: number,
  suits: (point: Point) => boolean,
): Point | null {
  const { scene, layout } = frame;
  const from = Math.max(frame.from, scene.timetable.starts[routeOf(scene, job)[0]]);
  const to = Math.min(frame.to, scene.timetable.completions[job]);
  for (let index = 0, tried = 0; from <= to && index < TRIED_PLACES && tried < count; index++) {
    const time = from + ((to - from) * (index + 0.5)) / TRIED_PLACES;
    const point: Point = [frame.x(time), frame.y(levelAt(scene, job, time))];
    if (!isInside(layout.plot, point)) continue;
    if (suits(point)) return point;
    tried++;
  }
  return null;
}

/** Whether a label would hide the path of any train but its own. */
export function coversAnother({ frame, trains }: LineDrawing, job: number | null, box: Box): boolean {
  const { scene } = frame;
  const [from, to] = [frame.timeAt(box.x - PADDING), frame.timeAt(box.x + box.width + PADDING)];
  return trains.some((other) => {
    if (other === job || departureOf(scene, other) > to || scene.timetable.completions[other] < from) return false;
    const [entering, leaving] = [frame.y(levelAt(scene, other, from)), frame.y(levelAt(scene, other, to))];
    return (
      Math.max(entering, leaving) >= box.y - PADDING && Math.min(entering, leaving) <= box.y + box.height + PADDING
    );
  });
}

function drawName(drawing: LineDrawing, job: number): void {
  const { painter, frame, theme, taken, isSketch, isCrowded, marks } = drawing;
  const { instance } = frame.scene;
  const name = fitText(instance.jobs[job].name, LONGEST_NAME * frame.layout.fontSize, painter.measure);
  if (!name) return;
  const [width, height] = labelSize(drawing, name);
  const margin = isSketch ? 2 * height : 2;
  const claim = (point: Point): boolean => taken.claim(boxAround(point, width + margin, height + margin));
  const isClear = (point: Point): boolean => !coversAnother(drawing, job, boxAround(point, width, height));
  const choices = isSketch ? 0 : TRIED_PLACES / (isCrowded ? 4 : 1);
  const place =
    placeAlong(drawing, job, choices, (point) => isClear(point) && claim(point)) ??
    placeAlong(drawing, job, TRIED_PLACES, claim);
  if (!place) return;
  const box = boxAround(place, width, height);
  const isBlocker = marks?.waits?.some(({ blocker }) => instance.operations.job[blocker] === job);
  if (!isFaded(drawing, job) || isBlocker) drawLabel(drawing, name, box, colorOf(instance, job), INK_ON_JOB);
  else if (!isCrowded) drawLabel(drawing, name, box, cssColor(theme.surface), theme.mutedText);
}

/** Beside the arrival, in the train's colour and clear of other paths, so that it cannot be taken for another's. */
function drawDelay(drawing: LineDrawing, job: number): void {
  const { frame, taken, followed } = drawing;
  const { scene } = frame;
  if (scene.timetable.tardiness[job] === 0) return;
  const text = `+${scene.words.span(scene.timetable.tardiness[job])}`;
  const [width, height] = labelSize(drawing, text, true);
  const [[, fromY], [x, y]] = runLine(frame, routeOf(scene, job)[1] - 1);
  if (!isInside(frame.layout.plot, [x, y])) return;
  const aside = width / 2 + PADDING;
  const inwards = y + (height + 1) * Math.sign(fromY - y);
  const places: Point[] = [
    [x + aside, y],
    [x - aside - PADDING, y],
    [x + aside, inwards],
  ];
  const box = places
    .map((place) => boxAround(place, width, height))
    .find((box) => (job === followed || !coversAnother(drawing, job, box)) && taken.claim(box));
  if (box) drawLabel(drawing, text, box, colorOf(scene.instance, job), INK_ON_JOB, true);
}

/** Over or under each wait that is about as long as its label. */
function drawWaitLengths(drawing: LineDrawing, job: number): void {
  const { frame, theme, taken } = drawing;
  for (const { box: bar, length } of waitsOf(drawing, job)) {
    const text = frame.scene.words.span(length);
    const [width, height] = labelSize(drawing, text);
    if (bar.width < 0.8 * width) continue;
    const sides = [bar.y - height / 2 - 5, bar.y + bar.height + height / 2 + 5];
    const box = [0.5, 0.75, 0.25]
      .flatMap((share) => sides.map((y) => boxAround([bar.x + share * bar.width, y], width, height)))
      .find((box) => !coversAnother(drawing, job, box) && taken.claim(box));
    if (box) drawLabel(drawing, text, box, cssColor(theme.surface), theme.mutedText);
  }
}

/** In the order of importance, since each label takes room from those after it. */
export function drawTrainLabels(drawing: LineDrawing): void {
  const { trains, followed, isCrowded } = drawing;
  const named = trains.filter((job, place) => job === followed || place < MOST_NAMED);
  named.sort((a, b) => Number(b === followed) - Number(a === followed));
  const told = trains.filter((job) => (isCrowded ? isInQuestion(drawing, job) : !isFaded(drawing, job)));
  if (!isCrowded) for (const job of told) drawDelay(drawing, job);
  for (const job of named) if (!isCrowded || !isFaded(drawing, job) || drawing.marks) drawName(drawing, job);
  if (isCrowded) for (const job of told) drawDelay(drawing, job);
  for (const job of told) drawWaitLengths(drawing, job);
}
