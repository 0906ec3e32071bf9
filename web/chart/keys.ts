import type { Step } from "../../bindings/output/chart/picking.ts";
import { ZOOM_STEP } from "./camera.ts";
import type { ChartController } from "./chart_controller.ts";

const STEPS: Partial<Record<string, Step>> = {
  ArrowLeft: "previous",
  ArrowRight: "next",
  ArrowUp: "up",
  ArrowDown: "down",
  Home: "first",
  End: "last",
};

/** In shares of the plot. */
const PANS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [0.25, 0],
  ArrowRight: [-0.25, 0],
  ArrowUp: [0, 0.25],
  ArrowDown: [0, -0.25],
};

const COMMANDS: Partial<Record<string, (chart: ChartController) => void>> = {
  "+": (chart) => chart.zoomAtCursor(ZOOM_STEP),
  "=": (chart) => chart.zoomAtCursor(ZOOM_STEP),
  "-": (chart) => chart.zoomAtCursor(1 / ZOOM_STEP),
  "0": ({ camera }) => camera.fit(),
  Enter: (chart) => chart.followActive(),
  " ": (chart) => chart.followActive(),
  Escape: (chart) => chart.release(),
};

export function handleKey(chart: ChartController, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const pan = event.shiftKey ? PANS[event.key] : undefined;
  const step = STEPS[event.key];
  const command = COMMANDS[event.key];
  if (pan) chart.panByShare(...pan);
  else if (step) chart.step(step);
  else if (command) command(chart);
  else return;
  event.preventDefault();
}
