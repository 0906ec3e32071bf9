import type { Box, Point } from "../../../bindings/output/chart/geometry.ts";
import type { LinePainter, Measure, Stroke, TextStyle } from "../../../bindings/output/chart/painter.ts";
import type { Surface } from "./surface.ts";

export interface Shape {
  readonly tag: "rect" | "path" | "text";
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly text?: string;
}

const ANCHORS = { left: "start", center: "middle", right: "end" };

const pathOf = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

function strokeOf({ color, width = 1, dashed }: Stroke): Shape["attributes"] {
  const dashes = dashed ? "4 4" : undefined;
  return { fill: "none", stroke: color, "stroke-width": width, "stroke-linejoin": "round", "stroke-dasharray": dashes };
}

/** Collects a drawing as SVG elements for a view to render. Panes show everything, so nothing needs clipping. */
export class ShapePainter implements LinePainter {
  readonly shapes: Shape[] = [];

  constructor(
    private readonly surface: Surface,
    private readonly fontSize: number,
  ) {}

  readonly measure: Measure = (text, bold) => this.surface.measure(text, this.fontSize, bold);

  fill({ x, y, width, height }: Box, color: string, radius = 0): void {
    this.shapes.push({ tag: "rect", attributes: { x, y, width: Math.max(0, width), height, rx: radius, fill: color } });
  }

  outline(box: Box, stroke: Stroke): void {
    this.shapes.push({ tag: "rect", attributes: { ...box, rx: 3, ...strokeOf(stroke) } });
  }

  line(points: readonly Point[], stroke: Stroke): void {
    this.shapes.push({ tag: "path", attributes: { d: pathOf(points), ...strokeOf(stroke) } });
  }

  polygon(points: readonly Point[], color: string, edge: string): void {
    this.shapes.push({ tag: "path", attributes: { d: `${pathOf(points)}z`, fill: color, stroke: edge } });
  }

  text(text: string, x: number, y: number, { color, align = "left", bold, scale = 1 }: TextStyle): void {
    const size = scale * this.fontSize;
    const font = { "font-size": size, "font-weight": bold ? 600 : 400, "text-anchor": ANCHORS[align] };
    this.shapes.push({ tag: "text", attributes: { x, y: y + 0.36 * size, fill: color, ...font }, text });
  }

  clipped(_box: Box, draw: () => void): void {
    draw();
  }
}
