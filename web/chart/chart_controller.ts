import type { Instance } from "../../bindings/api/types.ts";
import type { Box } from "../../bindings/output/chart/geometry.ts";
import type { Canvas } from "../../bindings/output/chart/layout.ts";
import type { Marks } from "../../bindings/output/chart/marks.ts";
import type { Painter } from "../../bindings/output/chart/painter.ts";
import type { Step } from "../../bindings/output/chart/picking.ts";
import { DARK, LIGHT, type Theme } from "../../bindings/output/chart/theme.ts";
import { FIT, panBy, zoomAt, type Extent, type Viewport } from "../../bindings/output/chart/viewport.ts";
import { Store } from "../app/async/store.ts";
import { createCamera, type Camera } from "./camera.ts";
import { CanvasPainter } from "./canvas_painter.ts";

/** What the views around the canvas need to know. */
export interface ChartState {
  readonly isZoomed: boolean;
  /** The operation whose details are shown, and where it is drawn. */
  readonly active: { readonly operation: number; readonly box: Box } | null;
  /** What the user is moving. */
  readonly held: Box | null;
}

interface AnyFrame {
  readonly scene: { readonly instance: Instance };
  readonly layout: Extent;
}

/** On paper a chart has a size of its own, which the style sheet scales to the page. */
const PAPER = { width: 900, fontSize: 13, pixelRatio: 3, axes: 70, row: 56, leastHeight: 300, mostHeight: 560 };

/** What every kind of chart does alike: it holds a cursor, obeys a camera, and redraws at most once a frame. */
export abstract class ChartController<Frame extends AnyFrame = AnyFrame> {
  readonly state = new Store<ChartState>({ isZoomed: false, active: null, held: null });
  protected marks: Marks | undefined;
  protected followed: number | null = null;
  protected active: number | null = null;
  /** On paper the chart is whole and light, and has no cursor and no handles. */
  protected isOnPaper = false;
  #surface: { readonly canvas: HTMLCanvasElement; readonly painter: CanvasPainter } | null = null;
  #layout: Frame["layout"] | null = null;
  #isDark = false;
  #pendingFrame = 0;

  constructor(
    readonly onFollow: (job: number | null) => void,
    readonly camera: Camera = createCamera(),
  ) {}

  /** Null while there is nothing to show. */
  protected abstract layOut(canvas: Canvas): Frame["layout"] | null;
  protected abstract frameIn(layout: Frame["layout"], viewport: Viewport): Frame | null;
  protected abstract paint(painter: Painter, frame: Frame, theme: Theme): void;
  /** Null while the operation is out of view. */
  protected abstract boxOf(frame: Frame, operation: number): Box | null;
  protected abstract heldBox(frame: Frame): Box | null;
  protected abstract operationAt(frame: Frame, x: number, y: number, reach: number): number | null;
  /** Where a step leads from the cursor. Without either, an operation in view. */
  protected abstract stepTo(frame: Frame, step?: Step): number;
  /** The nearest viewport that shows the operation. */
  protected abstract viewOf(frame: Frame, viewport: Viewport, operation: number): Viewport;

  /** Draws on this canvas until the signal aborts. */
  drawOn(canvas: HTMLCanvasElement, signal: AbortSignal): void {
    const surface = { canvas, painter: new CanvasPainter(canvas) };
    const dark = matchMedia("(prefers-color-scheme: dark)");
    // At once: a frame later, the old picture would be seen stretched.
    const refresh = (): void => {
      // Not before the observer's first call, which would draw the first frame a second time.
      this.#surface = surface;
      this.#isDark = dark.matches && !this.isOnPaper;
      this.#layout = null;
      this.#draw();
    };
    const observer = new ResizeObserver(refresh);
    observer.observe(canvas);
    dark.addEventListener("change", refresh, { signal });
    const setPaper = (isOnPaper: boolean): void => {
      this.isOnPaper = isOnPaper;
      this.active = null;
      refresh();
    };
    // Browsers differ in which of these they send.
    const paper = matchMedia("print");
    paper.addEventListener("change", () => setPaper(paper.matches), { signal });
    addEventListener("beforeprint", () => setPaper(true), { signal });
    addEventListener("afterprint", () => setPaper(false), { signal });
    const unsubscribe = this.camera.subscribe(() => this.requestDraw());
    this.camera.lenses.add(this);
    signal.addEventListener("abort", () => {
      this.camera.lenses.delete(this);
      unsubscribe();
      observer.disconnect();
      this.#surface = this.#layout = this.active = null;
    });
  }

  /** Null while the chart has no canvas or nothing to show. */
  frame(): Frame | null {
    const layout = this.#currentLayout();
    return layout && this.frameIn(layout, this.isOnPaper ? FIT : this.camera.value.viewport);
  }

  activeOperation(): number | null {
    return this.active;
  }

  setMarks(marks: Marks | undefined): void {
    this.marks = marks;
    this.requestDraw();
  }

  setFollowed(job: number | null): void {
    this.followed = job;
    this.requestDraw();
  }

  isZoomed(): boolean {
    return this.camera.value.viewport !== FIT;
  }

  isOverLabels(x: number): boolean {
    return x < (this.#layout?.plot.x ?? 0);
  }

  zoom(factor: number, x: number, y: number): void {
    this.#move((layout, viewport) => zoomAt(layout, viewport, factor, x, y));
  }

  zoomAtCursor(factor: number): void {
    const frame = this.frame();
    if (!frame) return;
    const box = this.#activeIn(frame)?.box ?? frame.layout.plot;
    this.zoom(factor, box.x + box.width / 2, box.y + box.height / 2);
  }

  pan(dx: number, dy: number): void {
    this.#move((layout, viewport) => panBy(layout, viewport, dx, dy));
  }

  panByShare(across: number, down: number): void {
    this.#move((layout, viewport) => panBy(layout, viewport, across * layout.plot.width, down * layout.plot.height));
  }

  /** Shows the details of the operation within `reach` of a pixel, or hides them. */
  pointAt(x: number, y: number, reach: number): void {
    const frame = this.frame();
    this.#activate(frame && this.operationAt(frame, x, y, reach));
  }

  clickAt(x: number, y: number, reach: number): void {
    this.pointAt(x, y, reach);
    this.followActive();
  }

  hideDetails(): void {
    this.#activate(null);
  }

  /** Moves the cursor. Without one, or without a step, it appears on an operation in view. */
  step(step?: Step): void {
    const frame = this.frame();
    if (!frame) return;
    const operation = this.stepTo(frame, step);
    this.#activate(operation);
    this.reveal(operation);
  }

  /** Follows the job under the cursor, or lets go if it is followed already or there is none. */
  followActive(): void {
    const job = this.active === null ? null : (this.frame()?.scene.instance.operations.job[this.active] ?? null);
    this.onFollow(job === this.followed ? null : job);
  }

  release(): void {
    this.hideDetails();
    this.onFollow(null);
  }

  protected reveal(operation: number): void {
    const frame = this.frame();
    if (frame) this.#move((_, viewport) => this.viewOf(frame, viewport, operation));
  }

  protected requestLayout(): void {
    this.#layout = null;
    this.requestDraw();
  }

  protected requestDraw(): void {
    this.#pendingFrame ||= requestAnimationFrame(() => this.#draw());
  }

  #activate(operation: number | null): void {
    if (operation === this.active) return;
    this.active = operation;
    this.requestDraw();
  }

  #move(change: (layout: Extent, viewport: Viewport) => Viewport): void {
    const layout = this.#currentLayout();
    if (layout) this.camera.update({ viewport: change(layout, this.camera.value.viewport) });
  }

  #currentLayout(): Frame["layout"] | null {
    if (this.#layout || !this.#surface) return this.#layout;
    const { canvas, painter } = this.#surface;
    const { fontSize, fontFamily } = getComputedStyle(canvas);
    if (this.isOnPaper) return (this.#layout = this.#paperLayout(painter, fontFamily));
    painter.setFont(parseFloat(fontSize), fontFamily);
    return (this.#layout = this.layOut({
      width: canvas.clientWidth,
      height: canvas.clientHeight,
      fontSize: Math.round(parseFloat(fontSize)),
      measure: painter.measure,
    }));
  }

  #paperLayout(painter: CanvasPainter, fontFamily: string): Frame["layout"] | null {
    const { width, fontSize, axes, row, leastHeight, mostHeight } = PAPER;
    painter.setFont(fontSize, fontFamily);
    const layOut = (height: number): Frame["layout"] | null =>
      this.layOut({ width, height, fontSize, measure: painter.measure });
    const rowCount = layOut(mostHeight)?.rowCount ?? 0;
    return layOut(Math.max(leastHeight, Math.min(axes + rowCount * row, mostHeight)));
  }

  #activeIn(frame: Frame): ChartState["active"] {
    const operation = this.active;
    if (operation === null) return null;
    const box = this.boxOf(frame, operation);
    return box && { operation, box };
  }

  #draw(): void {
    cancelAnimationFrame(this.#pendingFrame);
    this.#pendingFrame = 0;
    const frame = this.frame();
    if (!frame || !this.#surface) return;
    const { painter } = this.#surface;
    painter.begin(frame.layout.width, frame.layout.height, this.isOnPaper ? PAPER.pixelRatio : devicePixelRatio);
    this.paint(painter, frame, this.#isDark ? DARK : LIGHT);
    this.state.update({ isZoomed: this.isZoomed(), active: this.#activeIn(frame), held: this.heldBox(frame) });
  }
}
