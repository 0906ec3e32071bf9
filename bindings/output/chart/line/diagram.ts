import { cssColor } from "../colors.ts";
import { drawScrollHints, drawTicks } from "../draw_axes.ts";
import { clamp, type Box } from "../geometry.ts";
import type { Horizon } from "../horizon.ts";
import { GAP, type Canvas } from "../layout.ts";
import type { LinePainter } from "../painter.ts";
import type { Theme } from "../theme.ts";
import { FIT } from "../viewport.ts";
import { drawClosures, drawPast } from "./draw_closed.ts";
import { drawConflicts, drawConflictZones, drawOverloads, drawPassings } from "./draw_events.ts";
import { drawTrainLabels } from "./draw_labels.ts";
import { drawMap } from "./draw_map.ts";
import { drawPlaceNames, drawSections } from "./draw_stations.ts";
import { drawStationTracks } from "./draw_tracks.ts";
import { drawHandles, drawHeldTrain, drawOtherPaths, drawTrains, trainsThatDiffer } from "./draw_trains.ts";
import type { Highlights, LineDrawing } from "./drawing.ts";
import { createLineFrame, createLineLayout, type LineFrame } from "./frame.ts";
import { Occupancy } from "./occupancy.ts";
import { pathsInView } from "./paths.ts";
import { roundTime, type LineScene } from "./scene.ts";

/** In font sizes of the plot's width. With less for each train, the diagram is crowded. */
const ROOM_FOR_A_TRAIN = 2.4;
/** Past this many trains in view, the diagram is a sketch. */
const MOST_DETAILED_TRAINS = 80;

function clockText({ scene, from, to }: LineFrame, now: number): string {
  return scene.words.time(roundTime(scene, now, to - from));
}

/** The cursor's time, on the axis above it. */
function clockBox({ painter, frame }: LineDrawing, now: number): Box {
  const { plot, fontSize } = frame.layout;
  const width = painter.measure(clockText(frame, now), true) + GAP;
  const x = clamp(frame.x(now) - width / 2, plot.x, plot.x + plot.width - width);
  return { x, y: 1, width, height: fontSize + GAP - 2 };
}

function drawCursor({ painter, frame, theme }: LineDrawing, now: number, clock: Box): void {
  const { plot } = frame.layout;
  const y = clock.y + clock.height;
  painter.fill({ x: frame.x(now) - 0.75, y, width: 1.5, height: plot.y + plot.height - y }, theme.accent);
  painter.fill(clock, theme.accent, 4);
  const style = { color: cssColor(theme.surface), align: "center", bold: true } as const;
  painter.text(clockText(frame, now), clock.x + clock.width / 2, clock.y + clock.height / 2, style);
}

/** Draws what is in view, back to front. */
export function drawDiagram(painter: LinePainter, frame: LineFrame, theme: Theme, highlights: Highlights = {}): void {
  const { plot, map, fontSize, width, kmWidth } = frame.layout;
  const { held, hasHandles, isHurried = false } = highlights;
  const showsTracks = highlights.showsTracks && frame.scene.tracks;
  // The map never shows a moment that is out of view.
  const now = typeof highlights.now === "number" ? clamp(highlights.now, frame.from, frame.to) : null;
  const paths = pathsInView(frame, isHurried);
  const trains = [...paths.keys()];
  const room = plot.width / fontSize / Math.max(1, trains.length);
  const isCrowded = room < ROOM_FOR_A_TRAIN;
  const isSketch = trains.length > MOST_DETAILED_TRAINS || (isCrowded && isHurried);
  const drawing: LineDrawing = {
    ...highlights,
    painter,
    frame,
    theme,
    trains,
    paths,
    reached: trainsThatDiffer(frame, highlights.earlier),
    isCrowded,
    isSketch,
    lineWidth: isSketch ? 1 : (fontSize / 14) * clamp(1 + room / 4, 1.25, 2.5),
    taken: new Occupancy(plot),
  };

  const clock = now === null || held ? null : clockBox(drawing, now);
  drawTicks(drawing, { left: kmWidth > 0 ? plot.x - GAP / 2 : 0, right: map?.x ?? width, covered: clock });
  painter.clipped({ ...plot, width: plot.width + (map?.width ?? 0) }, () => drawSections(drawing));
  drawPlaceNames(drawing);
  if (clock && now !== null) drawCursor(drawing, now, clock);
  painter.clipped(plot, () => {
    drawClosures(drawing);
    drawConflictZones(drawing);
    drawOtherPaths(drawing);
    drawTrains(drawing);
    if (showsTracks) drawStationTracks(drawing);
    if (hasHandles) drawHandles(drawing);
    drawOverloads(drawing);
    if (!showsTracks) drawPassings(drawing);
    drawPast(drawing);
    drawConflicts(drawing);
    drawTrainLabels(drawing);
    if (held) drawHeldTrain(drawing, held);
  });
  if (map && now !== null) {
    painter.text("Map", map.x + map.width / 2, fontSize / 2 + GAP / 2, { color: theme.mutedText, align: "center" });
    painter.clipped(map, () => drawMap(drawing, map, now));
  }
  drawScrollHints(drawing);
}

export interface WholeDiagram extends Omit<Canvas, "measure">, Highlights {
  readonly theme: Theme;
  /** The times to cover, as `horizonOf` gives them for a schedule. */
  readonly horizon: Horizon;
}

/** Draws all of a scene at a given size, without the map. The frame that it returns tells where things went. */
export function drawWholeDiagram(painter: LinePainter, scene: LineScene, options: WholeDiagram): LineFrame {
  const layout = createLineLayout(scene, options.horizon, { ...options, measure: painter.measure }, false);
  const frame = createLineFrame(scene, layout, FIT);
  drawDiagram(painter, frame, options.theme, options);
  return frame;
}
