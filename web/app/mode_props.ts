import type { AlgorithmInfo, Duetime } from "../../bindings/api/types.ts";
import type { Source } from "../opening/sources.ts";
import type { Display, Place } from "./whereabouts.ts";

/** What the page hands to Learn and to the Lab. */
export interface ModeProps {
  readonly engine: Duetime;
  readonly algorithms: readonly AlgorithmInfo[];
  /** From a link or the history, so it may hold anything. It is a new object whenever the user went elsewhere. */
  readonly place: Place;
  /** Records the place for links and reloads. It may be called for every step, and does not come back as `place`. */
  readonly onplace: (place: Place) => void;
  /** Opens an instance as a new entry of the history, in the given mode and place. */
  readonly onopen: (source: Source, mode: "solve" | "learn", place?: Place) => void;
  readonly display: Display;
}
