import { FONT_FAMILY } from "./surface.ts";

const SIZE = 100;
const MOST_REMEMBERED = 20_000;

const widths = new Map<string, number>();
let context: CanvasRenderingContext2D | null = null;

/** Every frame asks for the same labels again, so widths are remembered. Figures are tabular, and count as zeros. */
export function measureText(text: string, size: number, bold = false): number {
  const key = `${bold ? "b" : "r"}${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    const sample = text.replace(/\d/g, "0");
    context ??= document.createElement("canvas").getContext("2d");
    if (context) context.font = `${bold ? 600 : 400} ${SIZE}px ${FONT_FAMILY}`;
    width = context?.measureText(sample).width ?? sample.length * SIZE;
    if (widths.size > MOST_REMEMBERED) widths.clear();
    widths.set(key, width);
  }
  return (width * size) / SIZE;
}
