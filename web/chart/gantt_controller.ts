import type { Instance, Schedule } from "../../bindings/api/types.ts";
import { heldBox } from "../../bindings/output/chart/draw_marks.ts";
import type { HeldBar } from "../../bindings/output/chart/drawing.ts";
import { barBox, createFrame, isInView, type Frame } from "../../bindings/output/chart/frame.ts";
import { drawGantt } from "../../bindings/output/chart/gantt.ts";
import type { Box } from "../../bindings/output/chart/geometry.ts";
import { horizonOf, type Horizon } from "../../bindings/output/chart/horizon.ts";
import { createLayout, type Canvas, type Layout } from "../../bindings/output/chart/layout.ts";
import type { Painter } from "../../bindings/output/chart/painter.ts";
import { firstInView, operationAt, stepFrom, type Step } from "../../bindings/output/chart/picking.ts";
import { createScene, type Grouping, type Scene } from "../../bindings/output/chart/scene.ts";
import type { Theme } from "../../bindings/output/chart/theme.ts";
import { EVEN } from "../../bindings/output/chart/time_scale.ts";
import { reveal, type Viewport } from "../../bindings/output/chart/viewport.ts";
import { ChartController } from "./chart_controller.ts";
import { Glide } from "./glide.ts";

const GLIDE_MS = 180;
/** In a larger crowd no eye follows a bar, and each frame would sort the rows anew. */
const MOST_GLIDING = 600;

export class GanttController extends ChartController<Frame> {
  readonly #glide = new Glide(GLIDE_MS);
  #scene: Scene | null = null;
  #horizon: Horizon | undefined;
  #folds: boolean | null = null;
  #held: HeldBar | null = null;

  /** Charts on one time axis are given their `horizon`. */
  show(instance: Instance, schedule: Schedule, grouping: Grouping, folds: boolean | null, horizon?: Horizon): void {
    const old = this.#scene;
    const isSameView = old?.grouping === grouping && folds === this.#folds;
    if (old?.schedule === schedule && isSameView && (!horizon || horizon === this.#horizon)) return;
    if (old?.instance !== instance) {
      this.#horizon = undefined;
      this.active = null;
    }
    this.#folds = folds;
    this.#scene = createScene(instance, schedule, grouping, folds);
    // A viewport is measured along the axis, which folding changes.
    if (old && (old.scale === EVEN) !== (this.#scene.scale === EVEN)) this.camera.fit();
    const glides = old?.instance === instance && isSameView && schedule.starts.length <= MOST_GLIDING;
    this.#glide.leave(glides ? old.schedule : null);
    this.#setHorizon(horizon);
    if (this.#held?.pulled === null) this.reveal(this.#held.operation);
  }

  hold(held: HeldBar | null): void {
    this.#held = held;
    if (!held) this.#setHorizon();
    this.requestDraw();
  }

  protected layOut(canvas: Canvas): Layout | null {
    return this.#scene && this.#horizon ? createLayout(this.#scene, this.#horizon, canvas) : null;
  }

  protected frameIn(layout: Layout, viewport: Viewport): Frame | null {
    return this.#scene && createFrame(this.#scene, layout, viewport);
  }

  protected paint(painter: Painter, frame: Frame, theme: Theme): void {
    const { instance, schedule, grouping } = frame.scene;
    const gliding = this.#glide.towards(schedule);
    const scene = gliding === schedule ? frame.scene : createScene(instance, gliding, grouping, this.#folds);
    const { followed, active, marks } = this;
    drawGantt({ painter, frame: { ...frame, scene }, theme, followed, active, marks, held: this.#held });
    if (gliding !== schedule) this.requestDraw();
  }

  protected boxOf(frame: Frame, operation: number): Box | null {
    return isInView(frame, operation) ? barBox(frame, operation) : null;
  }

  protected heldBox(frame: Frame): Box | null {
    return this.#held && heldBox(frame, this.#held);
  }

  protected operationAt(frame: Frame, x: number, y: number, reach: number): number | null {
    return operationAt(frame, x, y, reach);
  }

  protected stepTo(frame: Frame, step?: Step): number {
    return this.active !== null && step ? stepFrom(frame.scene, this.active, step) : firstInView(frame);
  }

  protected viewOf({ layout, scene }: Frame, viewport: Viewport, operation: number): Viewport {
    const { starts, ends } = scene.places;
    return reveal(layout, viewport, scene.rowOf[operation], starts[operation], ends[operation]);
  }

  /** The axis stands still under a dragging pointer. */
  #setHorizon(given?: Horizon): void {
    if (!this.#scene) return;
    const isDragging = Boolean(this.#held?.pulled);
    if (!isDragging || !this.#horizon) {
      this.#horizon = given ?? horizonOf(this.#scene.instance, this.#scene.schedule, this.#horizon);
    }
    this.requestLayout();
  }
}
