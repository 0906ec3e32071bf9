import { cssColor, INK_ON_JOB, mix, type Rgb } from "../../../bindings/output/chart/colors.ts";
import { fitText } from "../../../bindings/output/chart/fit_text.ts";
import { DARK, LIGHT, type Theme } from "../../../bindings/output/chart/theme.ts";

export const FONT_FAMILY = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

export interface Palette extends Theme {
  readonly paper: string;
  readonly accentSoft: string;
  readonly lateSoft: string;
}

/** Panes carry their colours as attributes, so that an SVG stands alone. They match web/app/styles/tokens.css. */
export const PALETTES: Readonly<Record<"light" | "dark", Palette>> = {
  light: { ...LIGHT, paper: cssColor(LIGHT.surface), accentSoft: "#e7effb", lateSoft: "#f9d9d5" },
  dark: { ...DARK, paper: cssColor(DARK.surface), accentSoft: "#1d2b42", lateSoft: "#552622" },
};

/** The room and the means that a pane has, in CSS pixels. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly rem: number;
  readonly palette: Palette;
  measure(text: string, size: number, bold?: boolean): number;
}

export function fit(surface: Surface, text: string, room: number, size: number, bold = false): string | null {
  return fitText(text, room, (part) => surface.measure(part, size, bold));
}

/** A job's fill and the ink on it, in full or receding. */
export function paintOf(palette: Palette, color: Rgb, recedes: boolean): { fill: string; ink: string } {
  return recedes
    ? { fill: cssColor(mix(color, palette.surface, 0.62)), ink: palette.text }
    : { fill: cssColor(color), ink: INK_ON_JOB };
}
