import { decisionsOf } from "../../../bindings/api/decisions.ts";
import { LIMITS } from "../../../bindings/api/limits.ts";
import type { Decisions, Duetime, LinkOptions } from "../../../bindings/api/types.ts";
import { isOnTour, type Display, type Place, type Whereabouts } from "../../app/whereabouts.ts";
import type { Work } from "../../opening/state.ts";
import { linkSettings } from "../../solve/settings.ts";
import { formatAddress } from "./address.ts";
import { carriedRun, solvePlace, type SolveScreen } from "./solve_place.ts";

export type Screen = SolveScreen & Whereabouts;

/** Past this no messenger takes a link, and a text field becomes slow. */
export const LONGEST_OFFERED_LINK = 100_000;

export interface SharedLink {
  readonly text: string;
  /** A schedule for which the link had no room. */
  readonly leftOut: Decisions | null;
}

export interface ShareOptions extends Pick<LinkOptions, "base" | "signal"> {
  readonly display?: Display;
}

function pageOf(state: Screen, display: Display): Place {
  const { mode, places } = state;
  return {
    ...(mode === "solve" ? solvePlace(state) : { mode, ...places[mode] }),
    ...(display !== "normal" && { display }),
  };
}

/** The readable address, where that says everything. The example comes first, so that a cut cannot swap it. */
function readableAddress({ instance, example }: Work, state: Screen, page: Place): string | null {
  if (state.mode === "lab" || isOnTour(state)) return formatAddress(page);
  if (example === null || state.whatIf) return null;
  const settings = linkSettings(instance, state.settings);
  if (state.mode === "solve") {
    const { objective, view } = settings;
    return "own" in page
      ? null
      : formatAddress({ example, ...(state.challenge ? { objective, view } : settings), ...page });
  }
  return settings.objective ? null : formatAddress({ example, ...page });
}

/** A link to what is on the screen. */
export async function makeLink(engine: Duetime, work: Work, state: Screen, options: ShareOptions): Promise<SharedLink> {
  const { base = "", signal, display = "normal" } = options;
  const { instance } = work;
  const page = pageOf(state, display);
  const schedule = state.mode === "solve" ? carriedRun(state)?.schedule : undefined;

  const readable = readableAddress(work, state, page);
  if (readable && !schedule) return { text: base + readable, leftOut: null };

  const settings = { ...linkSettings(instance, state.settings), page: Object.keys(page).length > 0 ? page : undefined };
  const { base: opened = instance, changes } = state.whatIf ?? {};
  const plain = await engine.link(opened, { settings, changes, signal });
  const hasRoom = schedule && plain.length < LIMITS.linkWithScheduleLength;
  const full = hasRoom ? await engine.link(opened, { settings, changes, signal, schedule }) : plain;
  if (full !== plain) return { text: base + full, leftOut: null };
  return { text: base + (readable ?? plain), leftOut: schedule ? decisionsOf(schedule) : null };
}
