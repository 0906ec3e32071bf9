/** Where no train can be planned: closed sections, and the past. */

import { cssColor } from "../colors.ts";
import { boxAround } from "../geometry.ts";
import { faint, type LineDrawing } from "./drawing.ts";

const PAST_VEIL = 0.55;

/** Under the trains. One track of two takes half of the section, and names its direction. */
export function drawClosures({ painter, frame, theme, taken }: LineDrawing): void {
  const { instance, track } = frame.scene;
  track.line.sections.forEach(({ forward, backward }, section) => {
    const machines = forward === backward ? [forward] : [forward, backward];
    const height = (frame.stationY(section + 1) - frame.stationY(section)) / machines.length;
    machines.forEach((machine, side) => {
      const label = machines.length === 1 ? "Closed" : `Closed ${side === 0 ? "↓" : "↑"}`;
      for (const [from, to] of instance.machines[machine].closed ?? []) {
        if (to < frame.from || from > frame.to) continue;
        const [x, y] = [frame.x(Math.max(from, frame.from)), frame.stationY(section) + side * height];
        const box = { x, y, width: frame.x(Math.min(to, frame.to)) - x, height };
        painter.fill(box, faint(theme.mutedText, 0.25));
        painter.outline(box, { color: theme.mutedText, width: 1 });
        const middle = [x + box.width / 2, y + height / 2] as const;
        const room = boxAround(middle, painter.measure(label) + 4, frame.layout.fontSize);
        if (room.width <= box.width && room.height <= height && taken.claim(room))
          painter.text(label, ...middle, { color: theme.text, align: "center" });
      }
    });
  });
}

/** Over the trains: a veil up to the instance's `now`, and a dashed line there, unlike the cursor's. */
export function drawPast({ painter, frame, theme, taken }: LineDrawing): void {
  const { plot, fontSize } = frame.layout;
  const { instance, words } = frame.scene;
  const { now } = instance;
  if (now === undefined || now < frame.from) return;
  const x = Math.round(frame.x(Math.min(now, frame.to)));
  painter.fill({ ...plot, width: x - plot.x }, faint(cssColor(theme.surface), PAST_VEIL));
  if (now > frame.to) return;
  const ends = [plot.y, plot.y + plot.height].map((y) => [x, y] as const);
  painter.line(ends, { color: theme.text, width: 1.5, dashed: true });

  // It stands in the past, below the first station's departures.
  const full = `Now, ${words.time(now)}`;
  const label = painter.measure(full, true) + 8 <= x - plot.x ? full : "Now";
  const width = painter.measure(label, true) + 8;
  const box = { x: x - width >= plot.x ? x - width : x, y: plot.y + 1.6 * fontSize, width, height: fontSize + 2 };
  painter.fill(box, theme.text, 3);
  const style = { color: cssColor(theme.surface), align: "center", bold: true } as const;
  painter.text(label, box.x + width / 2, box.y + box.height / 2, style);
  taken.reserve(box);
}
