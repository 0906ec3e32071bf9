import { cssColor, mix, rgbOf } from "../colors.ts";
import { boxAround, type Box, type Point } from "../geometry.ts";
import { isFaded, type LineDrawing } from "./drawing.ts";
import { Occupancy } from "./occupancy.ts";
import { levelOnRun, runAt, trainsBetween, type LineScene } from "./scene.ts";
import { isDouble, isForward, sectionOf } from "./track.ts";

/** In lower sections, the stations would run into each other. */
const LEAST_SECTION_WITH_STATIONS = 9;
const SMALLEST_NAME = 0.7;

/** A train at one moment. Lane 0 is the single track; trains that run forwards keep to the lanes above 0. */
export interface Position {
  readonly job: number;
  readonly level: number;
  readonly lane: number;
  readonly direction: 1 | -1;
}

export function positionsAt(scene: LineScene, time: number): Position[] {
  const { track, timetable } = scene;
  const standing = new Map<number, number>();
  return trainsBetween(scene, time, time).map((job) => {
    const run = runAt(scene, timetable, job, time);
    const direction = isForward(track, run) ? 1 : -1;
    const level = levelOnRun(scene, run, time);
    if (time > timetable.starts[run] && time < timetable.ends[run]) {
      return { job, level, direction, lane: isDouble(track, sectionOf(track, run)) ? direction : 0 };
    }
    const station = time < timetable.ends[run] ? track.origins[run] : track.destinations[run];
    const side = direction * (station + 1);
    const ahead = standing.get(side) ?? 0;
    standing.set(side, ahead + 1);
    return { job, level, direction, lane: direction * (1 + 2 * ahead) };
  });
}

function drawRails({ painter, frame, theme }: LineDrawing, map: Box, laneWidth: number): void {
  const { track } = frame.scene;
  const { rowCount } = frame.layout;
  const middle = map.x + map.width / 2;
  for (let first = 0, last = 1; first < rowCount; first = last++) {
    while (last < rowCount && isDouble(track, last) === isDouble(track, first)) last++;
    const [y, bottom] = [frame.stationY(first), frame.stationY(last)];
    for (const lane of isDouble(track, first) ? [-1, 1] : [0]) {
      painter.fill({ x: middle + lane * laneWidth - 1, y, width: 2, height: bottom - y }, theme.mutedText);
    }
  }
  if (frame.rowHeight < LEAST_SECTION_WITH_STATIONS) return;
  const height = Math.min(1.5 * laneWidth, frame.rowHeight / 4);
  for (let station = 0; station <= rowCount; station++) {
    const box = boxAround([middle, frame.stationY(station)], 2 * laneWidth + 2 + height, height);
    if (box.y + height < map.y || box.y > map.y + map.height) continue;
    painter.fill(box, height < 5 ? theme.rule : cssColor(theme.surface), height / 2);
    if (height >= 5) painter.outline(box, { color: theme.mutedText, width: 1.5 });
  }
}

/** The line as a strip beside the diagram, with each train as an arrow where it is `now`. */
export function drawMap(drawing: LineDrawing, map: Box, now: number): void {
  const { painter, frame, theme } = drawing;
  const { instance } = frame.scene;
  const { fontSize } = frame.layout;
  const laneWidth = Math.round(0.4 * fontSize);
  const length = fontSize * Math.max(0.45, Math.min(0.75, frame.rowHeight / 30));
  const half = laneWidth - 1;
  const taken = new Occupancy(map);
  drawRails(drawing, map, frame.rowHeight < LEAST_SECTION_WITH_STATIONS ? 2 : laneWidth);

  const trains = positionsAt(frame.scene, now)
    .map((position) => ({
      ...position,
      x: map.x + map.width / 2 + position.lane * laneWidth,
      y: frame.y(position.level),
    }))
    .filter(({ y }) => y + length >= map.y && y - length <= map.y + map.height);
  for (const { job, direction, x, y } of trains) {
    const [tail, shoulder, nose] = [-length, length - half, length].map((along) => y + direction * along);
    const outline: Point[] = [
      [x - half, tail],
      [x + half, tail],
      [x + half, shoulder],
      [x, nose],
      [x - half, shoulder],
    ];
    const isPale = isFaded(drawing, job);
    const color = cssColor(mix(rgbOf(instance, job), theme.surface, isPale ? 0.6 : 0));
    painter.polygon(outline, color, isPale ? theme.rule : theme.text);
    taken.reserve(boxAround([x, y], 2 * half, 2 * length));
  }
  for (const { job, direction, lane, y } of trains) {
    const aside = (Math.max(1, Math.abs(lane)) + 1.5) * laneWidth;
    const { name } = instance.jobs[job];
    // Names differ at their ends, so a long one shrinks a little, and is left out if that is not enough.
    const scale = Math.min(1, (map.width / 2 - aside - 1) / painter.measure(name));
    if (scale < SMALLEST_NAME) continue;
    const width = scale * painter.measure(name);
    const x = map.x + map.width / 2 + direction * (aside + width / 2);
    if (!taken.claim(boxAround([x, y], width, fontSize + 1))) continue;
    painter.text(name, x, y, { color: isFaded(drawing, job) ? theme.mutedText : theme.text, align: "center", scale });
  }
}
