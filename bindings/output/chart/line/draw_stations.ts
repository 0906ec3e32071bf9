import { fitText } from "../fit_text.ts";
import type { Box } from "../geometry.ts";
import { GAP } from "../layout.ts";
import { faint, type LineDrawing } from "./drawing.ts";
import { formatKm, type LineFrame } from "./frame.ts";
import { Occupancy } from "./occupancy.ts";
import { isDouble } from "./track.ts";

/** In lower sections a line for every station would merge into grey, so only the named ones have one. */
const LEAST_RULED_SECTION = 9;
const LINE_HEIGHT = 1.1;
const SMALLEST_NAMES = 0.8;

/** Across the plot, between two stations. */
function bandBetween(frame: LineFrame, first: number, last: number): Box {
  const y = frame.stationY(first);
  return { ...frame.layout.plot, y, height: frame.stationY(last) - y };
}

/** Shades double track and the selected section, and rules a line for each station. */
export function drawSections({ painter, frame, theme, selectedSection }: LineDrawing): void {
  const { track } = frame.scene;
  const { plot, width, rowCount } = frame.layout;
  for (let first = 0; first < rowCount; first++) {
    let last = first;
    while (last < rowCount && isDouble(track, last)) last++;
    if (last > first) painter.fill(bandBetween(frame, first, last), faint(theme.rule, 0.22));
    first = last;
  }

  if (frame.rowHeight >= LEAST_RULED_SECTION) {
    const color = faint(theme.rule, frame.rowHeight < 14 ? 0.3 : 0.7);
    for (let station = 0; station <= rowCount; station++) {
      const y = Math.floor(frame.stationY(station));
      if (y >= plot.y && y <= plot.y + plot.height) painter.fill({ ...plot, y, height: 1 }, color);
    }
  }

  if (typeof selectedSection !== "number" || selectedSection >= rowCount) return;
  const band = { ...bandBetween(frame, selectedSection, selectedSection + 1), width: width - plot.x };
  painter.fill(band, faint(theme.accent, 0.13));
  for (const y of [band.y, band.y + band.height]) painter.fill({ ...band, y: Math.floor(y), height: 1 }, theme.accent);
}

/** Smaller type is better than a nameless station, but only if it gives every one of them room. */
function nameScale(frame: LineFrame): number {
  const { fontSize, rowCount } = frame.layout;
  if (frame.rowHeight < fontSize) return 1;
  let shortest = Infinity;
  for (let section = 0; section < rowCount; section++) {
    shortest = Math.min(shortest, frame.stationY(section + 1) - frame.stationY(section));
  }
  const scale = shortest / (LINE_HEIGHT * fontSize);
  return scale < SMALLEST_NAMES ? 1 : Math.min(1, scale);
}

/** The names that have room. They are chosen along the whole line, so that panning does not change the choice. */
export function drawPlaceNames({ painter, frame, theme }: LineDrawing): void {
  const { plot, fontSize, kmWidth } = frame.layout;
  const right = plot.x - GAP;
  const scale = nameScale(frame);
  const height = fontSize * (frame.rowHeight < fontSize ? 1.45 : scale * LINE_HEIGHT) - 0.01;
  const { line, places } = frame.scene.track;
  const isSparse = frame.rowHeight < LEAST_RULED_SECTION && !line.inferred;
  const taken = new Occupancy();
  if (kmWidth > 0) painter.text("km", right, fontSize / 2 + GAP / 2, { color: theme.mutedText, align: "right" });

  for (const { name, level, km } of places) {
    const y = frame.y(level);
    if (!taken.claim({ x: 0, y: y - frame.y(0), width: 1, height })) continue;
    if (y - fontSize / 2 < plot.y || y + fontSize / 2 > plot.y + plot.height) continue;
    const label = fitText(name, (right - kmWidth) / scale, painter.measure);
    if (label) painter.text(label, right - kmWidth, y, { color: theme.text, align: "right", scale });
    if (kmWidth > 0 && km !== null)
      painter.text(formatKm(line, km), right, y, { color: theme.mutedText, align: "right", scale });
    if (isSparse) painter.fill({ ...plot, y: Math.floor(y), height: 1 }, faint(theme.rule, 0.4));
  }
}
