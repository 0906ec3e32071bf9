import type { Schedule } from "../../bindings/api/types.ts";
import type { Times } from "../../bindings/output/chart/line/scene.ts";

/** Lets operations slide from one schedule to the next, so that the eye sees what moved. */
export class Glide {
  #origin: { readonly starts: Float64Array; readonly at: number } | null = null;

  constructor(private readonly milliseconds: number) {}

  /** Starts from wherever the operations are just now on their way to `old`. Without it, they jump. */
  leave(old: Times | null): void {
    const glides = old && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#origin = glides ? { starts: this.towards(old).starts, at: performance.now() } : null;
  }

  /** The times to draw now, which are `goal` itself once the operations have arrived. */
  towards<Goal extends Times & Pick<Schedule, "setups">>(goal: Goal): Goal {
    const origin = this.#origin;
    const left = origin ? 1 - (performance.now() - origin.at) / this.milliseconds : 0;
    if (!origin || left <= 0) return goal;
    const behind = (time: number, operation: number): number =>
      time + (origin.starts[operation] - goal.starts[operation]) * left ** 3;
    const shifted = ({ starts, ends }: Times): Times => ({ starts: starts.map(behind), ends: ends.map(behind) });
    return { ...goal, ...shifted(goal), ...(goal.setups && { setups: shifted(goal.setups) }) };
  }
}
