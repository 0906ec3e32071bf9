import { drawRowLabels, drawScrollHints, drawTimeAxis } from "./draw_axes.ts";
import { drawBars } from "./draw_bars.ts";
import { drawDateStrips, drawJobDates, drawJobSpans } from "./draw_dates.ts";
import { drawBarLabels, drawLatenessColumn } from "./draw_labels.ts";
import { drawHeldBar, drawMarks } from "./draw_marks.ts";
import { drawRoute } from "./draw_route.ts";
import type { Drawing } from "./drawing.ts";
import { barBox, isInView } from "./frame.ts";

/** Draws the whole chart, back to front. The cost follows what is in view, not the size of the schedule. */
export function drawGantt(drawing: Drawing): void {
  const { painter, frame, theme, followed, active, marks, held } = drawing;
  const byJob = frame.scene.grouping === "job";

  drawTimeAxis(drawing);
  drawRowLabels(drawing);
  if (byJob) drawLatenessColumn(drawing);
  else drawDateStrips(drawing);

  painter.clipped(frame.layout.plot, () => {
    if (byJob) drawJobSpans(drawing);
    drawBars(drawing);
    if (byJob) drawJobDates(drawing);
    else if (followed !== null) drawRoute(drawing, followed);
    if (marks) drawMarks(drawing, marks);
    drawBarLabels(drawing);
    if (held) drawHeldBar(drawing, held);
    else if (active !== null && isInView(frame, active)) {
      painter.outline(barBox(frame, active), { color: theme.text, width: 2.5 });
    }
  });
  drawScrollHints(drawing);
}
