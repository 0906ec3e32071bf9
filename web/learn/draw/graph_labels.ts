import { clamp, overlap, type Box } from "../../../bindings/output/chart/geometry.ts";
import type { Scene } from "../model/scene.ts";
import type { GraphLayout } from "./graph_layout.ts";

export interface Callout extends Box {
  readonly operation: number;
  readonly text: string;
  readonly size: number;
}

/** Where vertices are mere dots, those that matter get a tag with their head, as far as the tags do not collide. */
export function calloutsOf({ shop, heads, spotlight }: Scene, layout: GraphLayout, pointed: number | null): Callout[] {
  if (layout.detail !== "dot") return [];
  const { surface } = layout;
  const size = 0.6875 * surface.rem;
  const wanted = [
    ...(pointed === null ? [] : [pointed]),
    ...(spotlight.leads ?? []),
    ...(spotlight.machine === undefined ? [] : shop.visits[spotlight.machine]),
  ];

  const callouts: Callout[] = [];
  for (const operation of new Set(wanted)) {
    const vertex = layout.vertices[operation];
    const text = shop.words.time(heads[operation]);
    const [width, height] = [surface.measure(text, size, true) + 0.6 * size, 1.35 * size];
    // Beside its dot, so that the tip of an arc stays in view.
    const right = vertex.x + vertex.width + 2;
    const x = right + width < layout.sinks[0].x ? right : vertex.x - width - 2;
    const y = clamp(vertex.y + (vertex.height - height) / 2, 0, surface.height - height);
    const callout = { operation, text, size, x, y, width, height };
    if (!callouts.some((other) => overlap(other, callout))) callouts.push(callout);
  }
  return callouts;
}
