import type { Box, Point } from "../chart/geometry.ts";
import type { Measure, Painter, Stroke, TextStyle } from "../chart/painter.ts";
import { escaped } from "./markup.ts";
import { FONT_FAMILY, textWidth } from "./text_width.ts";

/** A file that stands alone. Its size is in CSS pixels. */
export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

const HATCH_PERIOD = 6;
/** In font sizes, from the middle of a line to its baseline. Office programs ignore `dominant-baseline`. */
const BASELINE = 0.35;
const ANCHORS = { left: "", center: ' text-anchor="middle"', right: ' text-anchor="end"' };

const short = (value: number): number => Math.round(value * 100) / 100;

/** SVG 1.1, which office and drawing programs read, has no colours with an alpha. */
function paint(property: "fill" | "stroke", color: string): string {
  const [, solid, alpha] = /^(#[\da-f]{6})([\da-f]{2})$/i.exec(color) ?? [];
  if (!alpha) return `${property}="${escaped(color)}"`;
  return `${property}="${solid}" ${property}-opacity="${short(parseInt(alpha, 16) / 255)}"`;
}

function stroked({ color, width = 1, dashed = false }: Stroke): string {
  return `${paint("stroke", color)} stroke-width="${short(width)}"${dashed ? ' stroke-dasharray="4 4"' : ""}`;
}

function rectangle({ x, y, width, height }: Box, radius: number, attributes: string): string {
  const size = `width="${short(Math.max(0, width))}" height="${short(Math.max(0, height))}"`;
  return `<rect x="${short(x)}" y="${short(y)}" ${size}${radius > 0 ? ` rx="${short(radius)}"` : ""} ${attributes}/>`;
}

function trace(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${short(x)} ${short(y)}`).join(" ")}`;
}

/** Writes shapes and text with attributes alone: no script, no style and nothing from outside. */
export class SvgPainter implements Painter {
  readonly #elements: string[] = [];
  /** By id. An id tells its content, so figures that share a web page do not disturb each other. */
  readonly #definitions = new Map<string, string>();

  constructor(readonly fontSize: number) {}

  readonly measure: Measure = (text, bold) => textWidth(text, this.fontSize, bold);

  fill(box: Box, color: string, radius = 0): void {
    this.#elements.push(rectangle(box, radius, paint("fill", color)));
  }

  outline({ x, y, width, height }: Box, stroke: Stroke): void {
    const inner = { x: x + 0.5, y: y + 0.5, width: width - 1, height: height - 1 };
    this.#elements.push(rectangle(inner, 3, `fill="none" ${stroked(stroke)}`));
  }

  hatch(box: Box, color: string): void {
    const id = `hatch-${color.replace(/\W/g, "")}`;
    const size = HATCH_PERIOD;
    // The neighbouring stripes reach into the tile's corners.
    const stripes = [-size, 0, size].map((shift) => `M${shift - 1} ${size + 1}l${size + 2} ${-size - 2}`).join("");
    const tile = `<path d="${stripes}" ${stroked({ color, width: 1.25 })}/>`;
    this.#definitions.set(
      id,
      `<pattern id="${id}" width="${size}" height="${size}" patternUnits="userSpaceOnUse">${tile}</pattern>`,
    );
    this.#elements.push(rectangle(box, 0, `fill="url(#${id})"`));
  }

  line(points: readonly Point[], stroke: Stroke): void {
    if (points.length > 1) this.#elements.push(`<path d="${trace(points)}" fill="none" ${stroked(stroke)}/>`);
  }

  polygon(points: readonly Point[], color: string, edge: string): void {
    this.#elements.push(`<path d="${trace(points)}z" ${paint("fill", color)} ${paint("stroke", edge)}/>`);
  }

  text(
    text: string,
    x: number,
    y: number,
    { color, align = "left", bold = false, scale = 1, turned }: TextStyle,
  ): void {
    const size = scale * this.fontSize;
    const font = `${scale === 1 ? "" : ` font-size="${short(size)}"`}${bold ? ' font-weight="bold"' : ""}`;
    const place = `x="${short(x)}" y="${short(y + BASELINE * size)}"${ANCHORS[align]}`;
    const turn = turned ? ` transform="rotate(-90 ${short(x)} ${short(y)})"` : "";
    this.#elements.push(`<text ${place}${turn}${font} ${paint("fill", color)}>${escaped(text)}</text>`);
  }

  clipped(box: Box, draw: () => void): void {
    const id = `clip-${[box.x, box.y, box.width, box.height].map(short).join("-")}`;
    this.#definitions.set(id, `<clipPath id="${id}">${rectangle(box, 0, "")}</clipPath>`);
    this.#group(`clip-path="url(#${id})"`, draw);
  }

  /** What is drawn meanwhile has its origin at this point. */
  shifted([x, y]: Point, draw: () => void): void {
    this.#group(`transform="translate(${short(x)} ${short(y)})"`, draw);
  }

  /** Takes in an `<svg>` element that was made elsewhere. */
  embed(markup: string): void {
    this.#elements.push(markup);
  }

  finish(title: string, width: number, height: number, background: string): Picture {
    const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
    const font = `font-family="${FONT_FAMILY}" font-size="${this.fontSize}"`;
    const svg = [
      `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} stroke-linejoin="round" role="img">`,
      `<title>${escaped(title)}</title>`,
      `<defs>${[...this.#definitions.values()].join("")}</defs>`,
      rectangle({ x: 0, y: 0, width, height }, 0, paint("fill", background)),
      this.#elements.join("\n"),
      "</svg>\n",
    ].join("\n");
    return { svg, width, height };
  }

  #group(attributes: string, draw: () => void): void {
    this.#elements.push(`<g ${attributes}>`);
    draw();
    this.#elements.push("</g>");
  }
}
