/** Where the user is inside a mode, as short texts. Links and the history carry it, so what a key means never changes. */
export type Place = Readonly<Record<string, string>>;

export const MODES = ["solve", "learn", "lab"] as const;

export type Mode = (typeof MODES)[number];

/** The modes that keep their own state, and tell the page only their place. */
export type GuestMode = Exclude<Mode, "solve">;

/** `presenting` has large type and a clicker; `embedded` shows only the essentials, inside a course page. */
export const DISPLAYS = ["normal", "presenting", "embedded"] as const;
export type Display = (typeof DISPLAYS)[number];

/** The history stores this: add fields, and never change what one means. */
export interface Whereabouts {
  readonly mode: Mode;
  readonly display: Display;
  /** Where the user is, or was last, in each. */
  readonly places: Readonly<Record<GuestMode, Place>>;
}

export interface WhereaboutsState extends Whereabouts {
  /** The place at which the user entered the mode on the screen. */
  readonly arrival: Place;
}

export const AT_HOME: WhereaboutsState = {
  mode: "solve",
  display: "normal",
  places: { learn: {}, lab: {} },
  arrival: {},
};

export function isOnTour({ mode, places }: Whereabouts): boolean {
  return mode === "learn" && "tour" in places.learn;
}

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
