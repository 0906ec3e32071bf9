import { decisionsOf } from "../../bindings/api/decisions.ts";
import type { Change, Decisions, Duetime, Instance, Schedule, Variant } from "../../bindings/api/types.ts";
import { splitAtNows } from "./disturbances.ts";

/**
 * Mends a line's plan, one now after another. Mending never moves a train back, so where a disturbance is altered or
 * taken back it starts from the plan that there was before that one.
 */
export class LineMender {
  /** By the changes that led to them. */
  readonly #plans = new Map<string, Decisions>();

  constructor(
    private readonly engine: Duetime,
    private readonly base: Instance,
    private readonly baseline: Schedule,
  ) {}

  remember(changes: readonly Change[], plan: Decisions): void {
    this.#plans.set(JSON.stringify(changes), decisionsOf(plan));
  }

  async mend(changes: readonly Change[], objective: Schedule["objective"]): Promise<Variant> {
    const planAfter = (count: number): Decisions | undefined =>
      this.#plans.get(JSON.stringify(changes.slice(0, count)));
    let known = changes.length;
    while (known > 0 && !planAfter(known)) known--;
    let from = { changes: changes.slice(0, known), ...(planAfter(known) ?? decisionsOf(this.baseline)) };
    const parts = splitAtNows(changes.slice(known));
    if (parts.length > 1 && parts[0].length === 0) parts.shift();
    for (;;) {
      // What has begun by each now follows from the plan before it.
      const part = (parts.shift() ?? []).map((one) => (one.kind === "now" ? { ...one, past: undefined } : one));
      const variant = await this.engine.whatIf(this.base, [...from.changes, ...part], {
        objective,
        repair: true,
        from,
      });
      if (parts.length === 0 || !variant.schedule) return variant;
      from = { changes: [...variant.changes], ...decisionsOf(variant.schedule) };
    }
  }
}
