import { prefersReducedMotion } from "svelte/motion";
import { glideMilliseconds, type PlayerState } from "../model/player.ts";

export function glideOf(state: PlayerState): number {
  return prefersReducedMotion.current ? 0 : glideMilliseconds(state);
}
