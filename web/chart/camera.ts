import { FIT, type Viewport } from "../../bindings/output/chart/viewport.ts";
import { Store } from "../app/async/store.ts";

/** A chart on the screen. It knows its layout, and so where to zoom. */
export interface Lens {
  zoomAtCursor(factor: number): void;
}

export const ZOOM_STEP = 2;

/** What is in view. Charts that share one zoom and pan together, whatever their kind. */
export class Camera extends Store<{ readonly viewport: Viewport }> {
  readonly lenses = new Set<Lens>();

  zoomIn(): void {
    this.#zoom(ZOOM_STEP);
  }

  zoomOut(): void {
    this.#zoom(1 / ZOOM_STEP);
  }

  fit(): void {
    this.update({ viewport: FIT });
  }

  #zoom(factor: number): void {
    const [lens] = this.lenses;
    lens?.zoomAtCursor(factor);
  }
}

export function createCamera(): Camera {
  return new Camera({ viewport: FIT });
}
