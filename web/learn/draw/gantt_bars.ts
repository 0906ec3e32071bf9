import { rgbOf } from "../../../bindings/output/chart/colors.ts";
import type { Box } from "../../../bindings/output/chart/geometry.ts";
import type { Emphasis } from "../model/emphasis.ts";
import type { Placement } from "./gantt_lanes.ts";
import type { GanttLayout } from "./gantt_layout.ts";
import { fit, paintOf } from "./surface.ts";
import type { Tile } from "./tiles.ts";

export interface Bar extends Tile {
  /** How much of its right end lies past its job's due date. */
  readonly lateWidth: number;
  readonly recedes: boolean;
}

export function barsOf(layout: GanttLayout, placement: Placement, emphasis: Emphasis): Bar[] {
  const { shop } = layout;
  const { palette, rem } = layout.surface;
  return Array.from(placement.starts, (_, operation) => {
    const box = layout.bar(operation, placement);
    const [leads, recedes] = [emphasis.leads(operation), emphasis.recedes(operation)];
    const { fill, ink } = paintOf(palette, rgbOf(shop.instance, shop.jobOf(operation)), recedes);
    const { text, textSize } = labelOf(layout, operation, box);
    const { due } = shop.instance.jobs[shop.jobOf(operation)];
    const thinnest = Math.min(box.width, box.height);
    const late = due === null || thinnest < 0.3 * rem ? 0 : box.x + box.width - Math.max(box.x, layout.x(due));

    // A lead's outline lies inside its bar, where no neighbour covers it.
    const outline = Math.min(rem / 8, thinnest / 2.5, Math.max(1, box.height / 10));
    const inset = leads ? outline / 2 : 0;
    return {
      x: snapped(box.x + inset),
      y: snapped(box.y + inset),
      width: snapped(box.width - 2 * inset),
      height: snapped(box.height - 2 * inset),
      radius: snapped(Math.min(3, thinnest / 4)),
      fill,
      stroke: leads ? palette.text : palette.paper,
      strokeWidth: snapped(leads ? outline : Math.min(1, thinnest / 6)),
      ink,
      text,
      textSize: snapped(textSize),
      lateWidth: snapped(Math.max(0, late - 2 * inset)),
      recedes,
    };
  });
}

/** A change of less than this cannot be seen, and need not be drawn. */
function snapped(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

function labelOf(layout: GanttLayout, operation: number, bar: Box): Pick<Tile, "text" | "textSize"> {
  const { shop, surface } = layout;
  const size = Math.min(layout.fontSize, bar.height * 0.85);
  const room = bar.width - size * 0.4;
  if (size < 0.55 * surface.rem || room < size / 2) return { text: null, textSize: 0 };
  const name = layout.by === "job" ? shop.machineNameOf(operation) : shop.jobNameOf(operation);
  // A whole name in smaller type says more than a stump.
  const smaller = Math.min(size, room / surface.measure(name, 1));
  if (smaller >= 0.625 * surface.rem) return { text: name, textSize: smaller };
  return { text: fit(surface, name, room, size), textSize: size };
}
