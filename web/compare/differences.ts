import type { Duetime, Instance, Schedule } from "../../bindings/api/types.ts";

/** How two schedules of an instance differ. Each mask is by operation. */
export interface Differences {
  /** Has another start, or another place. */
  readonly changed: Uint8Array;
  /** Has another machine, or another place in its machine's order. */
  readonly reordered: Uint8Array;
}

export async function differencesOf(
  engine: Duetime,
  instance: Instance,
  first: Schedule,
  second: Schedule,
): Promise<Differences> {
  const reordered = new Uint8Array(first.starts.length);
  const others = await engine.sequences(instance, second);
  (await engine.sequences(instance, first)).forEach((order, machine) => {
    order.forEach((operation, place) => (reordered[operation] = Number(others[machine][place] !== operation)));
  });
  const isRetimed = (operation: number): boolean =>
    first.starts[operation] !== second.starts[operation] ||
    (first.holds?.[operation] ?? 0) !== (second.holds?.[operation] ?? 0);
  const changed = reordered.map((is, operation) => is || Number(isRetimed(operation)));
  return { changed, reordered };
}
