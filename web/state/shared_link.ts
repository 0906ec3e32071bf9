import type { Duetime, Instance, LinkOptions } from "../../bindings/api/types.ts";
import { LIMITS } from "../../bindings/api/limits.ts";
import { currentRun, findAlgorithm, linkSettings, type State } from "./state.ts";

export interface SharedLink {
  readonly text: string;
  /** The start times of a search's schedule for which the link had no room. */
  readonly leftOut: Float64Array | null;
}

/** A link to what is on the screen. */
export async function makeLink(
  engine: Duetime,
  instance: Instance,
  state: State,
  options: Pick<LinkOptions, "base" | "signal">,
): Promise<SharedLink> {
  const plainOptions = { ...options, settings: linkSettings(instance, state.settings) };
  const plain = await engine.link(instance, plainOptions);
  // Only a search needs its schedule carried: every other algorithm gives the same one again.
  const run = currentRun(state);
  if (!run || !findAlgorithm(state.algorithms, run.algorithm)?.anytime) return { text: plain, leftOut: null };

  const hasRoom = plain.length - (options.base?.length ?? 0) < LIMITS.linkWithScheduleLength;
  const text = hasRoom ? await engine.link(instance, { ...plainOptions, schedule: run.schedule }) : plain;
  return { text, leftOut: text === plain ? run.schedule.starts : null };
}
