/** What the view by machine says beside its rows: the work centres, and how busy each machine is. */

import { forEachLabelledRow } from "./draw_axes.ts";
import type { Drawing } from "./drawing.ts";
import { fitText } from "./fit_text.ts";
import { BUSY, GAP, SMALL_TYPE } from "./layout.ts";

const METER_HEIGHT = 3;

/** A bracket around the names of a work centre's machines, with its own name turned along it. */
export function drawCentres({ painter, frame, theme }: Drawing): void {
  const { plot, gutter } = frame.layout;
  for (const { name, first, end } of frame.scene.centres) {
    const inset = Math.min(GAP, frame.rowHeight / 4);
    const top = Math.round(Math.max(plot.y, frame.y(first) + inset));
    const height = Math.round(Math.min(plot.y + plot.height, frame.y(end) - inset)) - top;
    if (height < GAP) continue;
    painter.fill({ x: gutter - 3, y: top, width: 2, height }, theme.rule, 1);
    const label = fitText(name, height / SMALL_TYPE, painter.measure);
    const style = { color: theme.mutedText, align: "center", scale: SMALL_TYPE, turned: true } as const;
    if (label) painter.text(label, (gutter - 3) / 2, top + height / 2, style);
  }
}

/** The share of its working time that a machine spends on work and, paler in the meter, on setups. */
export function drawBusyColumn(drawing: Drawing): void {
  const { painter, frame, theme } = drawing;
  const { plot, width, fontSize, headingY } = frame.layout;
  const { utilisation } = frame.scene.schedule;
  if (!utilisation) return;
  const [left, right] = [plot.x + plot.width + GAP, width - GAP];
  painter.text(BUSY, right, headingY, { color: theme.mutedText, align: "right" });
  const hasMeter = frame.rowHeight >= 2 * fontSize;
  forEachLabelledRow(drawing, (row, y) => {
    const machine = frame.scene.machines[row];
    const work = utilisation.work[machine];
    const busy = Math.min(1, work + utilisation.setups[machine]);
    painter.text(`${Math.round(100 * busy)}%`, right, y, { color: theme.mutedText, align: "right" });
    if (!hasMeter) return;
    const meter = { x: left, y: Math.round(y + fontSize / 2 + 1), height: METER_HEIGHT };
    painter.fill({ ...meter, width: right - left }, theme.closed);
    painter.fill({ ...meter, width: busy * (right - left) }, theme.rule);
    painter.fill({ ...meter, width: Math.min(busy, work) * (right - left) }, theme.mutedText);
  });
}
