import type { Scene } from "./scene.ts";

/** How strongly each operation is drawn. Every pane asks the same, which is what links them. */
export interface Emphasis {
  /** Nothing stands out. */
  readonly isEven: boolean;
  leads(operation: number): boolean;
  recedes(operation: number): boolean;
}

/** Pointing at an operation brings out its job and its machine, in place of what the step is about. */
export function emphasisOf({ shop, spotlight }: Scene, pointed: number | null): Emphasis {
  const leads = new Set(pointed === null ? spotlight.leads : [pointed]);
  const lit = new Set(
    pointed === null
      ? spotlight.operations
      : [...shop.route(shop.jobOf(pointed)), ...shop.visits[shop.machineOf(pointed)]],
  );
  return {
    isEven: lit.size === 0,
    leads: (operation) => leads.has(operation),
    recedes: (operation) => lit.size > 0 && !lit.has(operation),
  };
}
