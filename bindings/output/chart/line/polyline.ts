import type { Point } from "../geometry.ts";

/** In pixels. Painting costs by the point, and a long line has far more of them than can be seen. */
const TOLERANCE = 0.6;

/**
 * Collects a line without the points that lie on the way, in one pass (cone intersection). It keeps the directions from
 * the last corner that pass close to every point since, and makes a corner when the next point lies outside of them.
 */
export class Polyline {
  readonly #corners: Point[] = [];
  #x = 0;
  #y = 0;
  #reach = 0;
  #leftX = 0;
  #leftY = 0;
  #rightX = 0;
  #rightY = 0;

  add(x: number, y: number): void {
    if (this.#corners.length === 0) this.#corners.push([x, y]);
    else if (!this.#extendTo(x, y)) {
      this.#corners.push([this.#x, this.#y]);
      this.#reach = 0;
      this.#extendTo(x, y);
    }
    this.#x = x;
    this.#y = y;
  }

  /** None, or at least two. */
  points(): Point[] {
    return this.#corners.length > 1 || this.#reach > 0 ? [...this.#corners, [this.#x, this.#y]] : [];
  }

  #extendTo(x: number, y: number): boolean {
    const corner = this.#corners[this.#corners.length - 1];
    const dx = x - corner[0];
    const dy = y - corner[1];
    const reach = Math.sqrt(dx * dx + dy * dy);
    const isOpen = this.#reach <= TOLERANCE;
    const isAside = dx * this.#leftY < dy * this.#leftX || dx * this.#rightY > dy * this.#rightX;
    if (!isOpen && (isAside || reach < this.#reach)) return false;
    this.#reach = reach;
    if (reach <= TOLERANCE) return true;

    const slack = TOLERANCE / reach;
    const leftX = dx - slack * dy;
    const leftY = dy + slack * dx;
    const rightX = dx + slack * dy;
    const rightY = dy - slack * dx;
    if (isOpen || leftX * this.#leftY > leftY * this.#leftX) {
      this.#leftX = leftX;
      this.#leftY = leftY;
    }
    if (isOpen || rightX * this.#rightY < rightY * this.#rightX) {
      this.#rightX = rightX;
      this.#rightY = rightY;
    }
    return true;
  }
}
