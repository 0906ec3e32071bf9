import type { Box, Point } from "./geometry.ts";

/** The width of a text in the chart's font. */
export type Measure = (text: string, bold?: boolean) => number;

export interface TextStyle {
  readonly color: string;
  readonly align?: "left" | "center" | "right";
  readonly bold?: boolean;
  /** Of the font's size. A measured width scales with it. */
  readonly scale?: number;
  /** A quarter turn about its anchor, so that it reads upwards. */
  readonly turned?: boolean;
}

export interface Stroke {
  readonly color: string;
  readonly width?: number;
  readonly dashed?: boolean;
}

/** All that the chart needs from a surface, be it a canvas or a document. */
export interface Painter {
  readonly measure: Measure;
  fill(box: Box, color: string, radius?: number): void;
  outline(box: Box, stroke: Stroke): void;
  hatch(box: Box, color: string): void;
  line(points: readonly Point[], stroke: Stroke): void;
  polygon(points: readonly Point[], color: string, edge: string): void;
  /** `y` is the middle of the text's line. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  /** `draw` fills a cleared buffer of the box's size, row by row, each pixel as 0xAABBGGRR. A vector file has none. */
  pixels?(box: Box, draw: (buffer: Uint32Array) => void): void;
  clipped(box: Box, draw: () => void): void;
}

/** All that the time-distance diagram needs of it. */
export type LinePainter = Omit<Painter, "hatch" | "pixels">;
