import { drawRowLabels, drawScrollHints, drawTimeAxis } from "./draw_axes.ts";
import { barsInView, drawBars } from "./draw_bars.ts";
import { drawClosedTime, drawNow, drawPast } from "./draw_closed.ts";
import { drawDateStrips, drawJobDates, drawJobSpans } from "./draw_dates.ts";
import { drawBarLabels } from "./draw_labels.ts";
import { drawLatenessColumn } from "./draw_lateness.ts";
import { drawBusyColumn, drawCentres } from "./draw_machines.ts";
import { drawHeldBar, drawMarks, drawOpenRows } from "./draw_marks.ts";
import { drawRoute } from "./draw_route.ts";
import type { Drawing } from "./drawing.ts";
import { barBox, isInView } from "./frame.ts";

/** Draws the whole chart, back to front. The cost follows what is in view, not the size of the schedule. */
export function drawGantt(drawing: Drawing): void {
  const { painter, frame, theme, followed, active, marks, held } = drawing;
  const byJob = frame.scene.grouping === "job";
  const bars = barsInView(frame);

  if (!bars.isCrowd) drawClosedTime(drawing, false);
  drawTimeAxis(drawing);
  drawRowLabels(drawing);
  if (byJob) drawLatenessColumn(drawing);
  else {
    drawDateStrips(drawing);
    drawCentres(drawing);
    drawBusyColumn(drawing);
  }

  painter.clipped(frame.layout.plot, () => {
    if (byJob) drawJobSpans(drawing);
    drawBars(drawing, bars);
    if (byJob) drawJobDates(drawing);
    else if (followed !== null) drawRoute(drawing, followed);
    if (marks) drawMarks(drawing, marks);
    drawBarLabels(drawing, bars);
    drawPast(drawing);
    if (held) {
      drawOpenRows(drawing, held);
      drawHeldBar(drawing, held);
    } else if (active !== null && isInView(frame, active)) {
      painter.outline(barBox(frame, active), { color: theme.text, width: 2.5 });
    }
  });
  drawNow(drawing);
  drawScrollHints(drawing);
}
