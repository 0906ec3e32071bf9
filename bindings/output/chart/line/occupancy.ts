import { overlap, type Box } from "../geometry.ts";

const BAND_HEIGHT = 32;

/** Keeps labels off each other, and inside their bounds. Boxes are filed in horizontal bands, so a test meets few. */
export class Occupancy {
  readonly #bands = new Map<number, Box[]>();

  constructor(private readonly bounds?: Box) {}

  reserve(box: Box): void {
    for (const band of this.#bandsOf(box)) band.push(box);
  }

  /** Reserves the box if it is free. */
  claim(box: Box): boolean {
    const isFree = this.#holds(box) && !this.#bandsOf(box).some((band) => band.some((other) => overlap(box, other)));
    if (isFree) this.reserve(box);
    return isFree;
  }

  #holds({ x, y, width, height }: Box): boolean {
    const { bounds } = this;
    if (!bounds) return true;
    return (
      x >= bounds.x && y >= bounds.y && x + width <= bounds.x + bounds.width && y + height <= bounds.y + bounds.height
    );
  }

  #bandsOf({ y, height }: Box): Box[][] {
    const bands: Box[][] = [];
    for (let index = Math.floor(y / BAND_HEIGHT); index * BAND_HEIGHT <= y + height; index++) {
      const band = this.#bands.get(index) ?? [];
      this.#bands.set(index, band);
      bands.push(band);
    }
    return bands;
  }
}
