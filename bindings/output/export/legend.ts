import { fitText } from "../chart/fit_text.ts";
import type { Box } from "../chart/geometry.ts";
import type { Painter } from "../chart/painter.ts";
import type { Theme } from "../chart/theme.ts";
import type { SvgPainter } from "./svg_painter.ts";

/** One entry of a legend. `draw` paints its sample into the box. */
export interface Key {
  readonly text: string;
  readonly draw?: (painter: Painter, box: Box, theme: Theme) => void;
}

/** In font sizes. */
const SAMPLE = { width: 1.4, height: 0.85, gap: 0.4 };
const LINE_HEIGHT = 1.6;
const KEY_GAP = 1.25;
const LONGEST_TEXT = 24;

/** Fills line after line, and gives the height that it took. */
export function drawLegend(painter: SvgPainter, keys: readonly Key[], area: Omit<Box, "height">, theme: Theme): number {
  const { fontSize, measure } = painter;
  const [width, height, lineHeight] = [SAMPLE.width, SAMPLE.height, LINE_HEIGHT].map((size) =>
    Math.round(size * fontSize),
  );
  let [x, lines] = [Infinity, 0];
  for (const { text, draw } of keys) {
    const indent = draw ? width + SAMPLE.gap * fontSize : 0;
    const label = fitText(text, Math.min(LONGEST_TEXT * fontSize, area.width - indent), measure) ?? "";
    if (x + indent + measure(label) > area.x + area.width) [x, lines] = [area.x, lines + 1];
    const middle = area.y + (lines - 0.5) * lineHeight;
    draw?.(painter, { x: Math.round(x), y: Math.round(middle - height / 2), width, height }, theme);
    painter.text(label, x + indent, middle, { color: theme.mutedText });
    x += indent + measure(label) + KEY_GAP * fontSize;
  }
  return lines * lineHeight;
}
