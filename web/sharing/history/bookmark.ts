import type { Decisions } from "../../../bindings/api/types.ts";
import type { Whereabouts } from "../../app/whereabouts.ts";

/** The work, as one entry of the browser's history holds it. */
export interface Bookmark {
  /** Written as a bare fragment; read back as that or as a whole address. */
  readonly link: string;
  /** While `link` leads to another mode: the link to what Solve holds. */
  readonly solveLink: string | null;
  /** The mode on the screen, and the places of all modes. Null for an address that came from outside. */
  readonly whereabouts: Whereabouts | null;
  /** The gallery's id for the instance. */
  readonly example: string | null;
  /** A schedule for which the link has no room. */
  readonly decisions: Decisions | null;
  /** The id of the draft that the editor shows. */
  readonly draft: string | null;
}

export interface History {
  /** Null where the page was opened without a link. */
  current(): Bookmark | null;
  add(bookmark: Bookmark): void;
  replace(bookmark: Bookmark): void;
}
