import type { Place } from "../mode.ts";
import { DISPLAYS, MODES, type Whereabouts } from "../state.ts";

/** Where a link's page leads. What this version does not know is passed over. */
export function whereaboutsAt(page: Place, current: Whereabouts): Whereabouts {
  const { mode: modeName, display, ...place } = page;
  const mode = MODES.find((name) => name === modeName) ?? "solve";
  return {
    mode,
    display: DISPLAYS.find((name) => name === display) ?? current.display,
    places: mode === "solve" ? current.places : { ...current.places, [mode]: place },
  };
}

/** With another instance, a step of Learn means nothing, and the Lab has nothing to show of it. */
export function whereaboutsAfterOpening({ mode, display, places }: Whereabouts): Whereabouts {
  const { algorithm } = places.learn;
  return {
    mode: mode === "lab" ? "solve" : mode,
    display,
    places: { ...places, learn: algorithm ? { algorithm } : {} },
  };
}

/** A new object each time, which tells the mode that the user went there. */
export function arrivalAt({ mode, places }: Pick<Whereabouts, "mode" | "places">): Place {
  return mode === "solve" ? {} : { ...places[mode] };
}
