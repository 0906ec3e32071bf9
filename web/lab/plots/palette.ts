import { scaleLog } from "d3-scale";
import { DARK, LIGHT, type Theme } from "../../../bindings/output/chart/theme.ts";

/** Plots carry their colours as attributes, so that they look the same outside the page. */
export interface Palette extends Omit<Theme, "surface"> {
  readonly surface: string;
  readonly series: readonly string[];
  /** Blue below 1 and orange above. The text colour can be read on all of it. */
  heat(ratio: number): string;
}

export const HEAT_RANGE = 8;

function paletteOf(theme: Theme, series: string[], heat: [below: string, above: string]): Palette {
  return {
    ...theme,
    surface: `#${theme.surface.toString(16).padStart(6, "0")}`,
    series,
    heat: scaleLog([1 / HEAT_RANGE, 1, HEAT_RANGE], [heat[0], theme.grid, heat[1]]).clamp(true),
  };
}

export const LIGHT_PALETTE = paletteOf(
  LIGHT,
  ["#c85a00", "#1f5fbf", "#00866a", "#b04a92", "#59616f", "#8a7500", "#6a45c9"],
  ["#4f9be8", "#f07d22"],
);
export const DARK_PALETTE = paletteOf(
  DARK,
  ["#ffa45c", "#8ab8ff", "#4fd1ae", "#ee9ad4", "#c3c9d4", "#e3d25a", "#b39dff"],
  ["#1c62b5", "#a84a08"],
);

/** Outlines around the origin. With seven colours, no two of 28 algorithms look the same. */
export const SHAPES = [
  "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  "M-2.6-2.6h5.2v5.2h-5.2z",
  "M0-3.6l3.5 6.2h-7z",
  "M0-3.7l3.7 3.7l-3.7 3.7l-3.7-3.7z",
];
