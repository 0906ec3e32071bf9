import type { FeedFile } from "../../../bindings/api/types.ts";

/** The files are a GTFS feed, from which the user must choose a line and a day. */
export class FeedOffer extends Error {
  constructor(
    readonly label: string,
    readonly files: readonly FeedFile[],
  ) {
    super("Choose a line and a day.");
  }
}
