import { cssColor } from "../colors.ts";
import { boxAround, isInside, type Point } from "../geometry.ts";
import { conflictsBetween } from "./conflicts.ts";
import { coversAnother } from "./draw_labels.ts";
import { drawSpot, faint, isFaded, type LineDrawing } from "./drawing.ts";
import { sectionOf } from "./track.ts";

/** In lower sections the marks would hide the trains, so only the followed train has them. */
const LEAST_MARKED_SECTION = 3;
const MOST_MARKED_PASSINGS = 1500;
const MOST_HURRIED_PASSINGS = 150;
/** A smaller mark has no room for a cross or an exclamation mark. */
const LEAST_SIGNED_RADIUS = 5;
/** Smaller marks come in thousands, and a square is far cheaper to paint. */
const LEAST_ROUND_RADIUS = 2.5;

/** Marks shrink with the sections and with the crowd. */
function markRadius({ frame, isCrowded }: LineDrawing, largest: number): number {
  const scale = (frame.layout.fontSize / 14) * (isCrowded ? 0.8 : 1);
  return largest * scale * Math.max(0.55, Math.min(1, frame.rowHeight / 24));
}

/** A ring where two trains meet, and a square where one overtakes. */
export function drawPassings(drawing: LineDrawing): void {
  const { frame, theme, followed, isCrowded, isHurried, taken } = drawing;
  if (frame.rowHeight < LEAST_MARKED_SECTION && typeof followed !== "number") return;
  const pointOf = (time: number, station: number): Point => [frame.x(time), frame.stationY(station)];
  const shown = frame.scene.passings.filter(
    ({ time, station, waiting, arriving }) =>
      time >= frame.from && isInside(frame.layout.plot, pointOf(time, station)) && !isFaded(drawing, waiting, arriving),
  );
  if (shown.length > (isHurried ? MOST_HURRIED_PASSINGS : MOST_MARKED_PASSINGS)) return;
  const radius = markRadius(drawing, 5);
  const colors = { fill: cssColor(theme.surface), edge: radius < 3 ? theme.mutedText : theme.text };
  for (const { kind, time, station } of shown) {
    drawSpot(drawing, pointOf(time, station), radius, { ...colors, corner: kind === "meet" ? 1 : 0 });
    if (!isCrowded) taken.reserve(boxAround(pointOf(time, station), 2 * radius));
  }
}

/** Under the trains: the section, for as long as it is claimed twice. */
export function drawConflictZones(drawing: LineDrawing): void {
  const { painter, frame, theme } = drawing;
  if (frame.rowHeight < LEAST_MARKED_SECTION) return;
  for (const { first, from, to } of conflictsBetween(frame.scene, frame.from, frame.to)) {
    const section = sectionOf(frame.scene.track, first);
    const [x, y] = [frame.x(Math.max(from, frame.from)), frame.stationY(section)];
    const box = { x, y, width: frame.x(Math.min(to, frame.to)) - x, height: frame.stationY(section + 1) - y };
    painter.fill(box, faint(theme.late, 0.16));
  }
}

export function drawConflicts(drawing: LineDrawing): void {
  const { painter, frame, theme, taken } = drawing;
  const jobOf = frame.scene.instance.operations.job;
  const radius = markRadius(drawing, frame.rowHeight < LEAST_MARKED_SECTION ? 5 : 8);
  const drawn = new Set<number>();
  for (const { first, second, time, level } of conflictsBetween(frame.scene, frame.from, frame.to)) {
    const [x, y] = [frame.x(time), frame.y(level)];
    // Marks on the same spot are drawn once.
    const spot = Math.round(y / radius) * frame.layout.width + Math.round(x / radius);
    if (!isInside(frame.layout.plot, [x, y]) || drawn.has(spot)) continue;
    const isPale = isFaded(drawing, jobOf[first], jobOf[second]);
    const box = boxAround([x, y], 2 * radius);
    painter.fill(box, isPale ? faint(theme.late, 0.25) : theme.late, radius < LEAST_ROUND_RADIUS ? 0 : radius);
    if (isPale) continue;
    drawn.add(spot);
    taken.reserve(box);
    if (radius < LEAST_SIGNED_RADIUS) continue;
    const arm = 0.42 * radius;
    for (const rise of [arm, -arm]) {
      const ends: Point[] = [
        [x - arm, y - rise],
        [x + arm, y + rise],
      ];
      painter.line(ends, { color: theme.onLate, width: radius / 4.5 });
    }
  }
}

/** A frame around the station for as long as it is overfull, under a warning sign. */
export function drawOverloads(drawing: LineDrawing): void {
  const { painter, frame, theme, taken, isCrowded } = drawing;
  const { plot, fontSize } = frame.layout;
  const size = 0.6 * fontSize;
  for (const { station, from, to, trains } of frame.scene.overloads) {
    const y = frame.stationY(station);
    if (to < frame.from || from > frame.to || !isInside(plot, [plot.x, y])) continue;
    const [left, right] = [frame.x(Math.max(from, frame.from)), frame.x(Math.min(to, frame.to))];
    const x = (left + right) / 2;
    const reach = markRadius(drawing, 5) + 3;
    const stay = boxAround([x, y], right - left + 2 * reach, 2 * reach);
    painter.outline(stay, { color: theme.late, width: 2 });
    taken.reserve(stay);

    const signY = y + (reach + size + 1) * (y - reach - 2 * size < plot.y ? 1 : -1);
    taken.reserve(boxAround([x, signY], 2 * size));
    const sign: Point[] = [
      [x, signY - size],
      [x + 1.1 * size, signY + size],
      [x - 1.1 * size, signY + size],
    ];
    painter.polygon(sign, theme.late, cssColor(theme.surface));
    painter.fill({ x: x - 1, y: signY - 0.35 * size, width: 2, height: 0.7 * size }, theme.onLate);
    painter.fill({ x: x - 1, y: signY + 0.5 * size, width: 2, height: 2 }, theme.onLate);

    const text = `${trains} trains, room for ${frame.scene.track.line.stations[station].tracks}`;
    const box = { x: x + size + 2, y: signY - size, width: painter.measure(text, true) + 4, height: 2 * size };
    if (isCrowded || coversAnother(drawing, null, box) || !taken.claim(box)) continue;
    painter.fill(box, faint(cssColor(theme.surface), 0.85), 3);
    painter.text(text, box.x + 2, signY, { color: theme.late, bold: true });
  }
}
