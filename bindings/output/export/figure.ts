/** A figure: a title, charts one below the other, each under its caption, and a legend. */

import { cssColor } from "../chart/colors.ts";
import { fitText } from "../chart/fit_text.ts";
import type { TextStyle } from "../chart/painter.ts";
import type { Theme } from "../chart/theme.ts";
import { drawLegend, type Key } from "./legend.ts";
import { type Picture, SvgPainter } from "./svg_painter.ts";

export interface Look {
  readonly theme: Theme;
  /** Without it there is no title and no total, for a paper that has its own caption. */
  readonly hasTitle: boolean;
}

export interface Panel {
  readonly caption: string;
  /** It is written even where captions are not. */
  readonly warning?: string | undefined;
  readonly height: number;
  draw(painter: SvgPainter): void;
}

export interface Figure {
  readonly title: string;
  /** Of the panels. */
  readonly width: number;
  readonly fontSize: number;
  readonly panels: readonly Panel[];
  /** Each list starts a new line. */
  readonly legend: readonly (readonly Key[])[];
}

const TITLE_SCALE = 1.5;

export function drawFigure({ title, width, fontSize, panels, legend }: Figure, { theme, hasTitle }: Look): Picture {
  const painter = new SvgPainter(fontSize);
  const margin = Math.round(1.5 * fontSize);
  let y = fontSize;

  function writeLine(text: string, style: TextStyle): void {
    const { scale = 1, bold } = style;
    const height = Math.round(1.5 * scale * fontSize);
    painter.text(fitText(text, width / scale, painter.measure, bold) ?? "", margin, y + height / 2, style);
    y += height;
  }

  if (hasTitle && title) writeLine(title, { color: theme.text, bold: true, scale: TITLE_SCALE });
  for (const { caption, warning, height, draw } of panels) {
    // Several charts cannot be told apart without their captions.
    if (caption && (hasTitle || panels.length > 1)) {
      writeLine(caption, panels.length > 1 ? { color: theme.text, bold: true } : { color: theme.mutedText });
      y += Math.round(fontSize / 2);
    }
    if (warning) writeLine(warning, { color: theme.late, bold: true });
    painter.shifted([margin, y], () => draw(painter));
    y += height + Math.round(fontSize / 2);
  }
  for (const keys of legend) y += drawLegend(painter, keys, { x: margin, y, width }, theme);
  const description = [title, ...panels.flatMap(({ caption, warning }) => [caption, warning])]
    .filter(Boolean)
    .join(". ");
  return painter.finish(description, Math.ceil(width + 2 * margin), Math.ceil(y + fontSize), cssColor(theme.surface));
}
