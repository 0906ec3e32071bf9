import { createScene, type Scene } from "../../bindings/chart/scene.ts";

const DURATION_MS = 180;
/** In a larger crowd no eye follows a bar, and each frame would sort the rows anew. */
const MOST_OPERATIONS = 600;

/** Lets bars slide from one schedule to the next, so that the eye sees what moved. */
export class Glide {
  #origin: { readonly starts: Float64Array; readonly at: number } | null = null;

  /** Starts from wherever the bars of the `old` scene are just now. */
  leave(old: Scene | null, next: Scene): void {
    const glides =
      old?.instance === next.instance &&
      old.grouping === next.grouping &&
      next.rowOf.length <= MOST_OPERATIONS &&
      !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#origin = glides ? { starts: this.towards(old).schedule.starts, at: performance.now() } : null;
  }

  /** The scene to draw now, which is `scene` itself once the bars have arrived. */
  towards(scene: Scene): Scene {
    const origin = this.#origin;
    const left = origin ? 1 - (performance.now() - origin.at) / DURATION_MS : 0;
    if (!origin || left <= 0) return scene;
    const { instance, schedule, grouping } = scene;
    const behind = (time: number, operation: number): number =>
      time + (origin.starts[operation] - schedule.starts[operation]) * left ** 3;
    const [starts, ends] = [schedule.starts.map(behind), schedule.ends.map(behind)];
    return createScene(instance, { ...schedule, starts, ends }, grouping);
  }
}
