import type { Decisions } from "./model_types.ts";

/** Just the part of a schedule from which the engine can work out all the rest. */
export function decisionsOf({ starts, machines, order, holds }: Decisions): Decisions {
  return { starts, ...(machines && { machines }), ...(order && { order }), ...(holds && { holds }) };
}
