import { pointer } from "d3-selection";
import type { ChartController } from "./chart_controller.ts";
import { attachGestures } from "./gestures.ts";
import { handleKey } from "./keys.ts";

/** How many pixels beside a bar still count as on it. */
const MOUSE_REACH = 2;
const FINGER_REACH = 12;

/** Connects the chart to its canvas, and to the pointer and the keyboard. Returns what undoes that. */
export function attachChart(chart: ChartController, area: HTMLElement, canvas: HTMLCanvasElement): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => area.addEventListener(type, listener, { signal });

  chart.drawOn(canvas, signal);
  attachGestures(area, chart, signal);

  // Safari's click does not say what made it.
  let isFinger = false;
  on("pointerdown", (event) => (isFinger = event.pointerType === "touch"));
  on("pointermove", (event) => {
    if (event.buttons === 0) chart.pointAt(...pointer(event, area), MOUSE_REACH);
  });
  on("pointerleave", (event) => {
    if (event.pointerType !== "touch") chart.hideDetails();
  });
  on("click", (event) => chart.clickAt(...pointer(event, area), isFinger ? FINGER_REACH : MOUSE_REACH));

  on("focus", () => {
    if (area.matches(":focus-visible")) chart.step();
  });
  on("blur", () => chart.hideDetails());
  on("keydown", (event) => handleKey(chart, event));
  return () => controller.abort();
}
