import type { Box } from "../../../bindings/output/chart/geometry.ts";

/** An operation as it is drawn, ready for its attributes: a bar of the chart, or a vertex of the graph. */
export interface Tile extends Box {
  readonly radius: number;
  readonly fill: string;
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly ink: string;
  readonly text: string | null;
  readonly textSize: number;
}

/**
 * Hands back the objects of the call before wherever they are still equal. Svelte then touches only what changed, and
 * a step that changes ten tiles of 400 costs ten.
 */
export function steady<Item extends object>(): (items: readonly Item[]) => readonly Item[] {
  let before: readonly Item[] = [];
  const isSame = (a: Item, b: Item): boolean => {
    for (const key in a) if (a[key] !== b[key]) return false;
    return true;
  };
  return (items) => (before = items.map((item, at) => (before[at] && isSame(item, before[at]) ? before[at] : item)));
}
