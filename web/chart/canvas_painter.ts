import type { Box, Point } from "../../bindings/output/chart/geometry.ts";
import type { Measure, Painter, Stroke, TextStyle } from "../../bindings/output/chart/painter.ts";

const HATCH_PERIOD = 6;
const MOST_MEASURED = 50_000;

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

export class CanvasPainter implements Painter {
  readonly #context: CanvasRenderingContext2D;
  readonly #scratch = contextOf(document.createElement("canvas"));
  readonly #widths = new Map<string, number>();
  readonly #hatches = new Map<string, CanvasPattern | null>();
  #image: ImageData | null = null;
  #fontSize = 0;
  #fontFamily = "";
  #appliedFont = "";
  #pixelRatio = 1;

  constructor(canvas: HTMLCanvasElement) {
    this.#context = contextOf(canvas);
  }

  setFont(size: number, family: string): void {
    if (size !== this.#fontSize || family !== this.#fontFamily) this.#widths.clear();
    this.#fontSize = size;
    this.#fontFamily = family;
  }

  /** Clears the canvas for a frame of this size in CSS pixels. */
  begin(width: number, height: number, pixelRatio: number): void {
    const context = this.#context;
    const { canvas } = context;
    if (pixelRatio !== this.#pixelRatio) this.#hatches.clear();
    this.#pixelRatio = pixelRatio;
    if (canvas.width !== Math.round(width * pixelRatio)) canvas.width = Math.round(width * pixelRatio);
    if (canvas.height !== Math.round(height * pixelRatio)) canvas.height = Math.round(height * pixelRatio);
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    context.textBaseline = "middle";
    context.imageSmoothingEnabled = false;
    this.#appliedFont = "";
  }

  readonly measure: Measure = (text, bold = false) => {
    const key = (bold ? "b" : "n") + text;
    let width = this.#widths.get(key);
    if (width === undefined) {
      if (this.#widths.size > MOST_MEASURED) this.#widths.clear();
      this.#applyFont(bold);
      width = this.#context.measureText(text).width;
      this.#widths.set(key, width);
    }
    return width;
  };

  fill({ x, y, width, height }: Box, color: string, radius = 0): void {
    const context = this.#context;
    context.fillStyle = color;
    if (radius === 0) {
      context.fillRect(x, y, width, height);
      return;
    }
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    context.fill();
  }

  outline({ x, y, width, height }: Box, stroke: Stroke): void {
    this.#context.beginPath();
    this.#context.roundRect(x + 0.5, y + 0.5, width - 1, height - 1, 3);
    this.#stroke(stroke);
  }

  hatch({ x, y, width, height }: Box, color: string): void {
    if (!this.#hatches.has(color)) this.#hatches.set(color, this.#createHatch(color));
    this.#context.fillStyle = this.#hatches.get(color) ?? color;
    this.#context.fillRect(x, y, width, height);
  }

  line(points: readonly Point[], stroke: Stroke): void {
    this.#trace(points);
    this.#stroke(stroke);
  }

  polygon(points: readonly Point[], color: string, edge: string): void {
    this.#trace(points);
    this.#context.closePath();
    this.#context.fillStyle = color;
    this.#context.fill();
    this.#stroke({ color: edge });
  }

  text(
    text: string,
    x: number,
    y: number,
    { color, align = "left", bold = false, scale = 1, turned }: TextStyle,
  ): void {
    const context = this.#context;
    this.#applyFont(bold, scale);
    context.fillStyle = color;
    context.textAlign = align;
    if (!turned) return context.fillText(text, x, y + 0.5);
    const ratio = this.#pixelRatio;
    context.setTransform(0, -ratio, ratio, 0, 0, 0);
    context.fillText(text, -y, x + 0.5);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
  }

  pixels({ x, y, width, height }: Box, draw: (buffer: Uint32Array) => void): void {
    const scratch = this.#scratch;
    if (this.#image?.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
      Object.assign(scratch.canvas, { width, height });
    }
    draw(new Uint32Array(this.#image.data.buffer).fill(0));
    // Put straight onto the chart, the image would ignore the pixel ratio and wipe out the grid.
    scratch.putImageData(this.#image, 0, 0);
    this.#context.drawImage(scratch.canvas, x, y);
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    const context = this.#context;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    draw();
    context.restore();
    this.#appliedFont = "";
  }

  /** Setting a font makes the browser parse it, which is too slow to do for every label. */
  #applyFont(bold: boolean, scale = 1): void {
    const font = `${bold ? 600 : 400} ${scale * this.#fontSize}px ${this.#fontFamily}`;
    if (font !== this.#appliedFont) this.#context.font = this.#appliedFont = font;
  }

  #trace(points: readonly Point[]): void {
    this.#context.beginPath();
    for (const [x, y] of points) this.#context.lineTo(x, y);
  }

  #stroke({ color, width = 1, dashed = false }: Stroke): void {
    this.#context.strokeStyle = color;
    this.#context.lineWidth = width;
    // A round corner cannot be seen on a thin line, and costs much on a long one.
    this.#context.lineJoin = width > 2 ? "round" : "bevel";
    this.#context.setLineDash(dashed ? [4, 4] : []);
    this.#context.stroke();
  }

  #createHatch(color: string): CanvasPattern | null {
    const size = Math.round(HATCH_PERIOD * this.#pixelRatio);
    const tile = contextOf(Object.assign(document.createElement("canvas"), { width: size, height: size }));
    tile.strokeStyle = color;
    tile.lineWidth = 1.25 * this.#pixelRatio;
    // The neighbouring stripes reach into the tile's corners.
    for (const shift of [-size, 0, size]) {
      tile.moveTo(shift - size, 2 * size);
      tile.lineTo(shift + 2 * size, -size);
    }
    tile.stroke();
    const pattern = this.#context.createPattern(tile.canvas, "repeat");
    pattern?.setTransform(new DOMMatrix().scale(1 / this.#pixelRatio));
    return pattern;
  }
}
