import type { Line } from "../../../api/types.ts";
import type { Box, Point } from "../geometry.ts";
import type { Horizon } from "../horizon.ts";
import { GAP, type Canvas } from "../layout.ts";
import { projectionOf, type Extent, type Projection, type Viewport } from "../viewport.ts";
import { ENTRANCE, heldFrom, type LineScene, type Times } from "./scene.ts";

/** Where the parts of the diagram lie, in pixels. Its rows are equal shares of the line, one for each section. */
export interface LineLayout extends Extent {
  /** The column of kilometres between the names and the plot; 0 if there is none. */
  readonly kmWidth: number;
  /** Right of the plot, on the same scale. */
  readonly map: Box | null;
}

/** A scene seen through a viewport: the map from times and levels to pixels. */
export interface LineFrame extends Projection {
  readonly scene: LineScene;
  readonly layout: LineLayout;
  y(level: number): number;
  stationY(station: number): number;
}

/** Sections differ in length, so zooming goes on until the short ones have room too. */
const READABLE_SECTION = 44;
const SHORT_LINE_KM = 200;
const MEASURED_NAMES = 20;
/** In font sizes: narrower than this, the diagram gives up the kilometres and the names on the map. */
const ROOMY_WIDTH = 44;
/** A share of the horizon that is added before it, so that the first departure stands clear of the names. */
const LEAD_IN = 0.015;

/** With one decimal on a short line where any station has one, so that the column lines up. */
export function formatKm({ stations }: Line, km: number): string {
  const isShort = stations[stations.length - 1].position < SHORT_LINE_KM;
  return km.toFixed(isShort && stations.some((station) => (station.km ?? 0) % 1 !== 0) ? 1 : 0);
}

export function createLineLayout(scene: LineScene, horizon: Horizon, canvas: Canvas, hasMap: boolean): LineLayout {
  const { width, height, fontSize, measure } = canvas;
  const { places, line } = scene.track;
  const isRoomy = width >= ROOMY_WIDTH * fontSize;
  const widest = (texts: string[]): number => {
    const longest = texts.sort((a, b) => b.length - a.length).slice(0, MEASURED_NAMES);
    return Math.max(0, ...longest.map((text) => measure(text)));
  };

  const kms = isRoomy ? places.flatMap(({ km }) => (km === null ? [] : formatKm(line, km))) : [];
  const kmWidth = kms.length > 0 ? Math.ceil(widest([...kms, "km"])) + GAP : 0;
  const left = Math.ceil(Math.min(widest(places.map(({ name }) => name)) + 1.5 * GAP, width * 0.24)) + kmWidth;
  const mapWidth = hasMap ? Math.round((isRoomy ? 8.5 : 3.5) * fontSize) : 0;
  const top = fontSize + 1.5 * GAP;
  const plot = {
    x: left,
    y: top,
    width: Math.max(1, Math.floor(width - left - (mapWidth || GAP))),
    height: Math.max(1, Math.floor(height - top)),
  };
  return {
    width,
    height,
    fontSize,
    plot,
    horizon: { from: horizon.from - LEAD_IN * (horizon.to - horizon.from), to: horizon.to },
    rowCount: line.sections.length,
    readableRow: READABLE_SECTION,
    kmWidth,
    map: hasMap ? { ...plot, x: plot.x + plot.width, width: mapWidth } : null,
  };
}

/** The two ends of the line keep a line of text away from the plot's edges. */
export function rowOfLevel({ plot, fontSize, rowCount }: LineLayout, level: number): number {
  const margin = Math.min(0.25, fontSize / plot.height);
  return rowCount * (margin + level * (1 - 2 * margin));
}

export function createLineFrame(scene: LineScene, layout: LineLayout, viewport: Viewport): LineFrame {
  const { plot } = layout;
  const projection = projectionOf(layout, viewport);
  const { topRow, rowHeight } = projection;
  const top = plot.y + (rowOfLevel(layout, 0) - topRow) * rowHeight;
  const length = (rowOfLevel(layout, 1) - rowOfLevel(layout, 0)) * rowHeight;
  const { levels } = scene.track;
  return {
    scene,
    layout,
    ...projection,
    y: (level) => top + level * length,
    stationY: (station) => top + levels[station] * length,
  };
}

/** A run's two ends. */
export function runLine(frame: LineFrame, operation: number, times: Times = frame.scene.timetable): [Point, Point] {
  const { origins, destinations } = frame.scene.track;
  return [
    [frame.x(times.starts[operation]), frame.stationY(origins[operation])],
    [frame.x(times.ends[operation]), frame.stationY(destinations[operation])],
  ];
}

/** Where a train stands at a station's entrance: two points, or none if it is not held. */
export function holdLine(frame: LineFrame, operation: number): Point[] {
  const held = heldFrom(frame.scene, operation);
  if (held === null) return [];
  const [[, top], [end, bottom]] = runLine(frame, operation);
  const y = top + ENTRANCE * (bottom - top);
  return [
    [frame.x(held), y],
    [end, y],
  ];
}

/** A run as it is drawn, with any hold. */
export function runPoints(frame: LineFrame, operation: number): Point[] {
  const [start, end] = runLine(frame, operation);
  return [start, ...holdLine(frame, operation), end];
}

/** The part of the plot that a run crosses, or null if it is out of view. */
export function runBox(frame: LineFrame, operation: number): Box | null {
  const { plot } = frame.layout;
  const [[x0, y0], [x1, y1]] = runLine(frame, operation);
  const [x, y] = [Math.max(x0, plot.x), Math.max(Math.min(y0, y1), plot.y)];
  const width = Math.min(x1, plot.x + plot.width) - x;
  const height = Math.min(Math.max(y0, y1), plot.y + plot.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : null;
}
