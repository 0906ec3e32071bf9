import { rgbOf } from "../../../bindings/output/chart/colors.ts";
import type { Emphasis } from "../model/emphasis.ts";
import type { Scene } from "../model/scene.ts";
import type { GraphLayout } from "./graph_layout.ts";
import { fit, paintOf } from "./surface.ts";
import type { Tile } from "./tiles.ts";

/** Its text is its head. */
export interface Vertex extends Tile {
  readonly machine: string | null;
}

export function verticesOf({ shop, heads, spotlight }: Scene, layout: GraphLayout, emphasis: Emphasis): Vertex[] {
  const { surface, detail, fontSize } = layout;
  const { palette, rem } = surface;
  return layout.vertices.map(({ x, y, width, height }, operation) => {
    const { fill, ink } = paintOf(palette, rgbOf(shop.instance, shop.jobOf(operation)), emphasis.recedes(operation));
    const hasMoved = spotlight.moved?.has(operation) ?? false;
    return {
      x,
      y,
      width,
      height,
      radius: detail === "dot" ? width : fontSize / 2,
      fill,
      stroke: emphasis.leads(operation) ? palette.text : hasMoved ? palette.accent : "none",
      strokeWidth: rem / (detail === "dot" ? 11 : 8),
      ink,
      text: detail === "dot" ? null : shop.words.time(heads[operation]),
      textSize: fontSize,
      machine: detail === "full" ? fit(surface, shop.machineNameOf(operation), width - 2, fontSize) : null,
    };
  });
}
