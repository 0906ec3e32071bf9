import type { Look } from "../../bindings/output/export/figure.ts";
import type { Picture } from "../../bindings/output/export/svg_painter.ts";
import { blobOf } from "../app/browser/download.ts";

/** A picture that the dialog offers. */
export interface PictureChoice {
  readonly id: string;
  readonly title: string;
  readonly fileName: string;
  draw(look: Look): Promise<Picture>;
}

/** In pixels: sharp across a slide, and over 300 dpi across a page. */
const PNG_WIDTH = 2560;
/** Safari on a phone has no larger canvas. */
const MOST_PIXELS = 16_000_000;

export async function pngOf({ svg, width, height }: Picture): Promise<Blob> {
  const scale = Math.min(PNG_WIDTH / width, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [width, height].map((length) => Math.round(scale * length));
  const image = new Image();
  image.src = URL.createObjectURL(blobOf("svg", svg));
  try {
    await image.decode();
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("This browser cannot make so large a PNG. The SVG has the same picture.");
  return png;
}

/** Safari allows this only during the click, so it takes the picture as a promise. */
export function copyPng(png: Promise<Blob>): Promise<void> {
  return navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
}

export const canCopy = (): boolean => "ClipboardItem" in window && "clipboard" in navigator;
