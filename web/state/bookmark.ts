/** The work, as one entry of the browser's history holds it. */
export interface Bookmark {
  /** Written as a bare fragment; read back as that or as a whole address. */
  readonly link: string;
  /** The gallery's id for the instance. */
  readonly example: string | null;
  /** The start times of a search's schedule, where the link has no room for them. */
  readonly starts: Float64Array | null;
}

export interface History {
  /** Null where the page was opened without a link. */
  current(): Bookmark | null;
  add(bookmark: Bookmark): void;
  replace(bookmark: Bookmark): void;
}
