import { clamp } from "../../../bindings/output/chart/geometry.ts";
import type { Horizon } from "../../../bindings/output/chart/horizon.ts";
import { drawWholeDiagram } from "../../../bindings/output/chart/line/diagram.ts";
import type { LineFrame } from "../../../bindings/output/chart/line/frame.ts";
import { createLineScene } from "../../../bindings/output/chart/line/scene.ts";
import { timetableOf } from "../../../bindings/output/chart/timing.ts";
import { sectionOf, trackOf } from "../../../bindings/output/chart/line/track.ts";
import { allConflicts } from "../model/conflicts.ts";
import { emphasisOf } from "../model/emphasis.ts";
import type { Scene } from "../model/scene.ts";
import type { Heads } from "../model/shop.ts";
import type { LinePlan } from "../tour/facts.ts";
import { ShapePainter, type Shape } from "./shape_painter.ts";
import type { Surface } from "./surface.ts";

/** A share of the time axis that stays free after the last arrival. */
const RUN_OUT = 0.02;

function fontSizeOn({ width, height, rem }: Surface): number {
  return Math.round(clamp(Math.min(width / 52, height / 24), 0.75 * rem, 1.125 * rem));
}

/** The time-distance diagram of a finished plan. */
export function planShapes(
  { instance, schedule, traffic }: LinePlan,
  horizon: Horizon,
  active: number | null,
  surface: Surface,
): { shapes: Shape[]; frame: LineFrame } {
  const { width, height, palette: theme } = surface;
  const fontSize = fontSizeOn(surface);
  const painter = new ShapePainter(surface, fontSize);
  const scene = createLineScene(instance, schedule, traffic);
  const frame = drawWholeDiagram(painter, scene, { width, height, fontSize, theme, horizon, active });
  return { shapes: painter.shapes, frame };
}

/** The time-distance diagram of a moment, with the trains at `starts`, where they may be on their way to the heads. */
export function lineShapes(
  scene: Scene,
  starts: Heads,
  pointed: number | null,
  surface: Surface,
): { shapes: Shape[]; frame: LineFrame } {
  const { shop, times, spotlight } = scene;
  const { instance } = shop;
  const { width, height, palette } = surface;
  const emphasis = emphasisOf(scene, pointed);
  const maskOf = (has: (operation: number) => boolean): Uint8Array =>
    Uint8Array.from(starts, (_, run) => Number(has(run)));
  const visit = spotlight.machine === undefined ? undefined : shop.visits[spotlight.machine].at(0);

  const fontSize = fontSizeOn(surface);
  const painter = new ShapePainter(surface, fontSize);
  const trains = {
    ...createLineScene(instance, timetableOf(instance, starts)),
    wished: timetableOf(instance, scene.wished),
    conflicts: allConflicts(shop, starts),
  };
  const frame = drawWholeDiagram(painter, trains, {
    width,
    height,
    fontSize,
    theme: palette,
    horizon: { from: times.from, to: times.to + RUN_OUT * (times.to - times.from) },
    marks: { strong: maskOf((run) => !emphasis.recedes(run)), outlined: maskOf(emphasis.leads) },
    selectedSection: visit === undefined ? null : sectionOf(trackOf(instance), visit),
    now: spotlight.now,
  });
  return { shapes: painter.shapes, frame };
}
