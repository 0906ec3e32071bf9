import { FIT, type Viewport } from "../../bindings/chart/viewport.ts";
import { Store } from "../state/store.ts";

/** What is in view. Charts that share one zoom and pan together. */
export type Camera = Store<{ readonly viewport: Viewport }>;

export function createCamera(): Camera {
  return new Store({ viewport: FIT });
}
