import type { Instance } from "../../bindings/api/types.ts";
import type { FeedOffer } from "./feed/offer.ts";
import { Doubt, type DisplibOffer, type Origin } from "./input.ts";

/** An instance, and where it came from. */
export interface Work {
  readonly instance: Instance;
  /** The gallery's id for it. */
  readonly example: string | null;
  /** What was recognised, in words. */
  readonly format: string | null;
  readonly notices: readonly string[];
  readonly origin?: Origin;
  /** The feed of which it is a line. */
  readonly feed?: FeedOffer;
  /** If its due dates were made with the slider. */
  readonly dating?: { readonly undated: Work; readonly factor: number };
}

export function workOf(instance: Instance, known: Partial<Work> = {}): Work {
  return { instance, example: null, format: null, notices: [], ...known };
}

export interface OpeningState {
  readonly work: Work | null;
  /** What is being opened, in words. */
  readonly opening: string | null;
  /** What must be answered before an input can be opened. */
  readonly doubt: Doubt | null;
  /** The feed from which a line is being chosen. */
  readonly feed: FeedOffer | null;
  /** A problem that is shown in place of the work. */
  readonly displib: DisplibOffer | null;
}

export const NOTHING_OPEN: OpeningState = { work: null, opening: null, doubt: null, feed: null, displib: null };
