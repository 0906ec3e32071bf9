/** The public types of GTFS feeds. */

import type { CallOptions, Instance } from "./model_types.ts";

/** A feed is one zip file, or its tables. A `Blob` is read piece by piece, and so may be of any size. */
export interface FeedFile {
  readonly name: string;
  readonly content: string | Uint8Array | Blob;
}

/** Dates are written as "2026-03-04". */
export interface FeedRoute {
  readonly id: string;
  readonly name: string;
  /** These three may be empty. A mode is a word such as "rail", "tram" or "bus". */
  readonly description: string;
  readonly agency: string;
  readonly mode: string;
  readonly firstDate: string;
  readonly lastDate: string;
  /** A day with many trips, soon after today if it still runs then. */
  readonly usualDate: string;
}

export interface FeedOptions extends CallOptions {
  /** Hears how much has been read, from 0 to 1. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
  /** That of the tables, if it is not Unicode. */
  readonly encoding?: string | undefined;
}

export interface FeedLineOptions extends FeedOptions {
  /** Of a GTFS feed: the ids of the routes that make the line, and the service day. */
  readonly routes?: readonly string[] | undefined;
  readonly date?: string | undefined;
}

/** A line without branches, with the least tracks on which its timetable runs. */
export interface Corridor {
  readonly name: string;
  readonly instance: Instance;
  readonly format: string;
  readonly notices: readonly string[];
  /** How many of the feed's calls it holds. */
  readonly calls: number;
}
