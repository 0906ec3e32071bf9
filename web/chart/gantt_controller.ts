import type { Instance, Schedule } from "../../bindings/api/types.ts";
import { heldBox } from "../../bindings/chart/draw_marks.ts";
import type { HeldBar } from "../../bindings/chart/drawing.ts";
import { barBox, createFrame, isInView, type Frame } from "../../bindings/chart/frame.ts";
import { drawGantt } from "../../bindings/chart/gantt.ts";
import { horizonOf, type Horizon } from "../../bindings/chart/horizon.ts";
import { createLayout, type Layout } from "../../bindings/chart/layout.ts";
import type { Marks } from "../../bindings/chart/marks.ts";
import type { Box } from "../../bindings/chart/painter.ts";
import { firstInView, operationAt, stepFrom, type Step } from "../../bindings/chart/picking.ts";
import { createScene, type Grouping, type Scene } from "../../bindings/chart/scene.ts";
import { DARK, LIGHT } from "../../bindings/chart/theme.ts";
import { FIT, panBy, reveal, zoomAt, type Viewport } from "../../bindings/chart/viewport.ts";
import { Store } from "../state/store.ts";
import { createCamera, type Camera } from "./camera.ts";
import { CanvasPainter } from "./canvas_painter.ts";
import { Glide } from "./glide.ts";

const ZOOM_STEP = 2;

/** What the views around the canvas need to know. */
export interface ChartState {
  readonly isZoomed: boolean;
  /** The operation whose details are shown, and its bar. */
  readonly active: { readonly operation: number; readonly box: Box } | null;
  /** The bar that the user is moving. */
  readonly held: Box | null;
}

/** Holds the chart's viewport and cursor, and redraws its canvas at most once a frame. */
export class GanttController {
  readonly state = new Store<ChartState>({ isZoomed: false, active: null, held: null });
  readonly #camera: Camera;
  readonly #glide = new Glide();
  readonly #onFollow: (job: number | null) => void;
  #surface: { readonly canvas: HTMLCanvasElement; readonly painter: CanvasPainter } | null = null;
  #scene: Scene | null = null;
  #horizon: Horizon | undefined;
  #layout: Layout | null = null;
  #marks: Marks | undefined;
  #held: HeldBar | null = null;
  #followed: number | null = null;
  #active: number | null = null;
  #isDark = false;
  #pendingFrame = 0;

  constructor(onFollow: (job: number | null) => void, camera = createCamera()) {
    this.#onFollow = onFollow;
    this.#camera = camera;
  }

  /** Draws on this canvas until the signal aborts. */
  drawOn(canvas: HTMLCanvasElement, signal: AbortSignal): void {
    this.#surface = { canvas, painter: new CanvasPainter(canvas) };
    const dark = matchMedia("(prefers-color-scheme: dark)");
    // At once: a frame later, the old picture would be seen stretched.
    const refresh = (): void => {
      this.#isDark = dark.matches;
      this.#layout = null;
      this.#draw();
    };
    const observer = new ResizeObserver(refresh);
    observer.observe(canvas);
    dark.addEventListener("change", refresh, { signal });
    const unsubscribe = this.#camera.subscribe(() => this.#requestDraw());
    signal.addEventListener("abort", () => {
      unsubscribe();
      observer.disconnect();
      this.#surface = this.#layout = this.#active = null;
    });
  }

  /** A new schedule of the same instance keeps the zoom. Charts on one time axis are given their `horizon`. */
  show(instance: Instance, schedule: Schedule, grouping: Grouping, horizon?: Horizon): void {
    const old = this.#scene;
    if (old?.schedule === schedule && old.grouping === grouping && (!horizon || horizon === this.#horizon)) return;
    if (old?.instance !== instance) {
      this.#camera.update({ viewport: FIT });
      this.#horizon = undefined;
      this.#active = null;
    }
    this.#scene = createScene(instance, schedule, grouping);
    this.#glide.leave(old, this.#scene);
    this.#setHorizon(horizon);
    if (this.#held?.start === null) this.#reveal(this.#held.operation);
  }

  setMarks(marks: Marks | undefined): void {
    this.#marks = marks;
    this.#requestDraw();
  }

  hold(held: HeldBar | null): void {
    this.#held = held;
    if (!held) this.#setHorizon();
    this.#requestDraw();
  }

  /** Null while the chart has no canvas or nothing to show. */
  frame(): Frame | null {
    const layout = this.#currentLayout();
    return layout && this.#scene && createFrame(this.#scene, layout, this.#camera.value.viewport);
  }

  activeOperation(): number | null {
    return this.#active;
  }

  setFollowed(job: number | null): void {
    this.#followed = job;
    this.#requestDraw();
  }

  isZoomed(): boolean {
    return this.#camera.value.viewport !== FIT;
  }

  isOverLabels(x: number): boolean {
    return x < (this.#layout?.plot.x ?? 0);
  }

  zoom(factor: number, x: number, y: number): void {
    this.#move((layout, viewport) => zoomAt(layout, viewport, factor, x, y));
  }

  pan(dx: number, dy: number): void {
    this.#move((layout, viewport) => panBy(layout, viewport, dx, dy));
  }

  panByShare(across: number, down: number): void {
    this.#move((layout, viewport) => panBy(layout, viewport, across * layout.plot.width, down * layout.plot.height));
  }

  zoomIn(): void {
    this.#zoomAtCursor(ZOOM_STEP);
  }

  zoomOut(): void {
    this.#zoomAtCursor(1 / ZOOM_STEP);
  }

  fit(): void {
    this.#move(() => FIT);
  }

  /** Shows the details of the operation within `reach` of a pixel, or hides them. */
  pointAt(x: number, y: number, reach: number): void {
    const frame = this.frame();
    this.#activate(frame && operationAt(frame, x, y, reach));
  }

  hideDetails(): void {
    this.#activate(null);
  }

  /** Moves the cursor. Without one, or without a step, it appears on an operation in view. */
  step(step?: Step): void {
    const frame = this.frame();
    if (!frame) return;
    const { scene } = frame;
    const operation = this.#active !== null && step ? stepFrom(scene, this.#active, step) : firstInView(frame);
    this.#activate(operation);
    this.#reveal(operation);
  }

  /** Follows the job under the cursor, or lets go if it is followed already or there is none. */
  followActive(): void {
    const job = this.#active === null ? null : (this.#scene?.instance.operations.job[this.#active] ?? null);
    this.#onFollow(job === this.#followed ? null : job);
  }

  release(): void {
    this.hideDetails();
    this.#onFollow(null);
  }

  /** The axis stands still under a dragging pointer. */
  #setHorizon(given?: Horizon): void {
    if (!this.#scene) return;
    const isDragging = typeof this.#held?.start === "number";
    if (!isDragging || !this.#horizon) {
      this.#horizon = given ?? horizonOf(this.#scene.instance, this.#scene.schedule, this.#horizon);
    }
    this.#layout = null;
    this.#requestDraw();
  }

  #reveal(operation: number): void {
    if (!this.#scene) return;
    const { rowOf, schedule } = this.#scene;
    this.#move((layout, viewport) =>
      reveal(layout, viewport, rowOf[operation], schedule.starts[operation], schedule.ends[operation]),
    );
  }

  #activate(operation: number | null): void {
    if (operation === this.#active) return;
    this.#active = operation;
    this.#requestDraw();
  }

  #zoomAtCursor(factor: number): void {
    const frame = this.frame();
    if (!frame) return;
    const box = this.#activeIn(frame)?.box ?? frame.layout.plot;
    this.zoom(factor, box.x + box.width / 2, box.y + box.height / 2);
  }

  #move(change: (layout: Layout, viewport: Viewport) => Viewport): void {
    const layout = this.#currentLayout();
    if (layout) this.#camera.update({ viewport: change(layout, this.#camera.value.viewport) });
  }

  #currentLayout(): Layout | null {
    if (this.#layout || !this.#surface || !this.#scene || !this.#horizon) return this.#layout;
    const { canvas, painter } = this.#surface;
    const { fontSize, fontFamily } = getComputedStyle(canvas);
    painter.setFont(`${fontSize} ${fontFamily}`);
    return (this.#layout = createLayout(this.#scene, this.#horizon, {
      width: canvas.clientWidth,
      height: canvas.clientHeight,
      fontSize: Math.round(parseFloat(fontSize)),
      measure: painter.measure,
    }));
  }

  #activeIn(frame: Frame): ChartState["active"] {
    const operation = this.#active;
    return operation !== null && isInView(frame, operation) ? { operation, box: barBox(frame, operation) } : null;
  }

  #requestDraw(): void {
    this.#pendingFrame ||= requestAnimationFrame(() => this.#draw());
  }

  #draw(): void {
    cancelAnimationFrame(this.#pendingFrame);
    this.#pendingFrame = 0;
    const frame = this.frame();
    if (!frame || !this.#surface) return;
    const { painter } = this.#surface;
    painter.begin(frame.layout.width, frame.layout.height, devicePixelRatio);
    const scene = this.#glide.towards(frame.scene);
    const held = this.#held;
    drawGantt({
      painter,
      frame: { ...frame, scene },
      theme: this.#isDark ? DARK : LIGHT,
      followed: this.#followed,
      active: this.#active,
      marks: this.#marks,
      held,
    });
    if (scene !== frame.scene) this.#requestDraw();
    this.state.update({ isZoomed: this.isZoomed(), active: this.#activeIn(frame), held: held && heldBox(frame, held) });
  }
}
