import { cssColor } from "../colors.ts";
import type { Box } from "../geometry.ts";
import { faint, inkOf, isFaded, type LineDrawing } from "./drawing.ts";
import type { LineFrame } from "./frame.ts";
import { routeOf } from "./scene.ts";

/** In pixels. */
const LEAST_LANE = 2;
const LEAST_NUMBERED_LANE = 8;
const SHORTEST_STAY = 6;

/** The height of one track, such that a station keeps to its share of the sections beside it. 0 if there is no room. */
function laneHeight(frame: LineFrame, station: number): number {
  const { stations } = frame.scene.track.line;
  const { fontSize } = frame.layout;
  const y = frame.stationY(station);
  const gap = (other: number): number => (other in stations ? Math.abs(frame.stationY(other) - y) : 2.5 * fontSize);
  const room = 0.8 * Math.min(gap(station - 1), gap(station + 1));
  const height = Math.min(fontSize, room / (stations[station].tracks ?? Infinity));
  return height < LEAST_LANE ? 0 : height;
}

/** Each station as a strip with a lane for each track, and each stay as a bar in its lane. */
export function drawStationTracks(drawing: LineDrawing): void {
  const { painter, frame, theme, trains, taken } = drawing;
  const { scene, layout } = frame;
  const { tracks, timetable, track } = scene;
  if (!tracks) return;
  const { stations } = track.line;
  const heights = stations.map((_, station) => laneHeight(frame, station));
  const laneOf = (station: number, number: number): Box => {
    const y = frame.stationY(station) + (number - 1 - (stations[station].tracks ?? 0) / 2) * heights[station];
    return { ...layout.plot, y, height: heights[station] };
  };
  const forEachLane = (draw: (lane: Box, number: number) => void): void =>
    stations.forEach(({ tracks: count }, station) => {
      for (let number = 1; heights[station] > 0 && number <= (count ?? 0); number++)
        draw(laneOf(station, number), number);
    });

  forEachLane((lane) => {
    painter.fill(lane, faint(cssColor(theme.surface), 0.92));
    painter.fill({ ...lane, y: lane.y + 0.5, height: lane.height - 1 }, faint(theme.rule, 0.35));
  });
  for (const job of trains) {
    const color = faint(inkOf(drawing, job), isFaded(drawing, job) ? 0.3 : 1);
    const drawStay = (station: number, number: number, from: number, to: number): void => {
      if (heights[station] === 0 || to < frame.from || from > frame.to) return;
      const [left, right] = [frame.x(Math.max(from, frame.from)), frame.x(Math.min(to, frame.to))];
      const width = Math.max(SHORTEST_STAY, right - left);
      const { y, height } = laneOf(station, number);
      const bar = { x: (left + right - width) / 2, y: y + 0.5, width, height: height - 1 };
      painter.fill(bar, color, 2);
      taken.reserve(bar);
    };
    const [first, end] = routeOf(scene, job);
    const { starts, ends } = timetable;
    drawStay(track.origins[first], tracks.departures[first], starts[first], starts[first]);
    for (let run = first; run < end; run++)
      drawStay(track.destinations[run], tracks.arrivals[run], ends[run], run + 1 < end ? starts[run + 1] : ends[run]);
  }
  forEachLane(({ x, y, height }, number) => {
    const scale = Math.min(0.85, height / layout.fontSize);
    if (height >= LEAST_NUMBERED_LANE)
      painter.text(String(number), x + 2, y + height / 2, { color: theme.text, scale });
  });
}
