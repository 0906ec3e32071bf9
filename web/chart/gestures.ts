import { pointer, pointers, select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3-zoom";

export interface GestureTarget {
  isZoomed(): boolean;
  /** Whether the pixel lies over the row labels, where the wheel scrolls. */
  isOverLabels(x: number): boolean;
  zoom(factor: number, x: number, y: number): void;
  pan(dx: number, dy: number): void;
  hideDetails(): void;
}

/** A hand that shakes this many pixels still clicks. */
const CLICK_DISTANCE = 4;
const PIXELS_PER_LINE = 16;

function centreOf(event: MouseEvent | TouchEvent, element: HTMLElement): [number, number] {
  const points = pointers(event, element);
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/**
 * Turns wheel, drag and pinch into steps of zoom and pan. Time and rows zoom at different rates, which one d3
 * transform cannot hold, so only its changes are used and the viewport stays the one truth.
 */
export function attachGestures(element: HTMLElement, target: GestureTarget, signal: AbortSignal): void {
  const selection = select(element);
  let previous = zoomIdentity;
  /** A drag may begin before the turn of the wheel has ended. */
  let underWay = 0;

  function scroll(event: WheelEvent): void {
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (event.ctrlKey || !(isSideways || target.isOverLabels(pointer(event, element)[0]))) return;
    event.stopImmediatePropagation();
    if (!target.isZoomed()) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    if (isSideways) target.pan(-unit * (event.deltaX || event.deltaY), 0);
    else target.pan(0, -unit * event.deltaY);
    target.hideDetails();
  }

  /** While all is in view, one finger and a wheel that zooms out are left to scroll the page. */
  function accepts(event: MouseEvent | TouchEvent): boolean {
    if ("touches" in event) return event.touches.length > 1 || target.isZoomed();
    if (event instanceof WheelEvent) return event.deltaY < 0 || event.ctrlKey || target.isZoomed();
    return event.button === 0 && !event.ctrlKey;
  }

  const behaviour = zoom<HTMLElement, unknown>()
    .filter(accepts)
    .touchable(true)
    .clickDistance(CLICK_DISTANCE)
    .on("start", () => underWay++)
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (sourceEvent) {
        const [x, y] = centreOf(sourceEvent, element);
        const [fromX, fromY] = previous.apply(transform.invert([x, y]));
        if (transform.k !== previous.k) target.zoom(transform.k / previous.k, fromX, fromY);
        target.pan(x - fromX, y - fromY);
        target.hideDetails();
      }
      previous = transform;
    })
    .on("end", () => {
      // Left to grow from gesture to gesture, the transform would lose its precision.
      if (--underWay === 0) selection.property("__zoom", (previous = zoomIdentity));
    });

  element.addEventListener("wheel", scroll, { passive: false, signal });
  selection.call(behaviour).on("dblclick.zoom", null);
  signal.addEventListener("abort", () => selection.on(".zoom", null));
}
