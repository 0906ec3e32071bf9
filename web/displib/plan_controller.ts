import { colorOf } from "../../bindings/output/chart/colors.ts";
import type { DisplibView } from "../../bindings/output/chart/displib_view.ts";
import { barsInView } from "../../bindings/output/chart/draw_bars.ts";
import { barBox, type Frame } from "../../bindings/output/chart/frame.ts";
import { drawGantt } from "../../bindings/output/chart/gantt.ts";
import { horizonOf, type Horizon } from "../../bindings/output/chart/horizon.ts";
import type { Painter } from "../../bindings/output/chart/painter.ts";
import type { Grouping } from "../../bindings/output/chart/scene.ts";
import type { Theme } from "../../bindings/output/chart/theme.ts";
import { GanttController } from "../chart/gantt_controller.ts";

/** An outline would fill a smaller bar, which then looks like running. */
const SMALLEST_HOLLOW = 5;

/** The Gantt chart with running solid and waiting hollow. */
export class PlanController extends GanttController {
  #bars: DisplibView["bars"] = [];
  #axis: Horizon | undefined;

  showPlan({ instance, schedule, bars }: DisplibView, grouping: Grouping): void {
    this.#bars = bars;
    this.#axis = horizonOf(instance, schedule, this.#axis);
    this.show(instance, schedule, grouping, false, this.#axis);
  }

  protected override paint(painter: Painter, frame: Frame, theme: Theme): void {
    const { instance } = frame.scene;
    const { job } = instance.operations;
    const isBright = (bar: number): boolean => this.followed === null || job[bar] === this.followed;
    const strong = Uint8Array.from(job, (_, bar) => Number(isBright(bar) && !this.#bars[bar].isWaiting));
    // The marks do the following, since the chart's own would make a followed train's waiting solid.
    drawGantt({ painter, frame, theme, followed: null, active: this.active, marks: { strong } });
    if (frame.barHeight < SMALLEST_HOLLOW) return;
    painter.clipped(frame.layout.plot, () => {
      for (const bar of barsInView(frame).rows.flatMap((row) => [...row])) {
        if (!this.#bars[bar].isWaiting || !isBright(bar) || bar === this.active) continue;
        const box = barBox(frame, bar);
        if (box.width >= SMALLEST_HOLLOW) painter.outline(box, { color: colorOf(instance, job[bar]), width: 1.5 });
      }
    });
  }
}
