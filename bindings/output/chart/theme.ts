import type { Rgb } from "./colors.ts";

export interface Theme {
  readonly surface: Rgb;
  readonly text: string;
  readonly mutedText: string;
  readonly grid: string;
  /** Between the grid and a rule: it parts days and work centres. */
  readonly line: string;
  readonly rule: string;
  readonly closed: string;
  readonly accent: string;
  readonly late: string;
  readonly onLate: string;
}

export const LIGHT: Theme = {
  surface: 0xffffff,
  text: "#1a1f29",
  mutedText: "#59616f",
  grid: "#eceef1",
  line: "#d3d7de",
  rule: "#b9bfc9",
  closed: "#e7e9ee",
  accent: "#1f5fbf",
  late: "#b3261e",
  onLate: "#ffffff",
};

export const DARK: Theme = {
  surface: 0x191c22,
  text: "#e9ebef",
  mutedText: "#a2a9b6",
  grid: "#272b33",
  line: "#3a404b",
  rule: "#505866",
  closed: "#0c0e12",
  accent: "#8ab8ff",
  late: "#ff9a8f",
  onLate: "#2b0906",
};
