/** The public types for times as people type them. */

import type { CallOptions, Hours, Instance, Stretch } from "./model_types.ts";

/** What gives a date or a clock time its number. A clock time without a date lies on the day of `now`, or of time 0. */
export type TimeFrame = Pick<Instance, "clock" | "now" | "line">;

export interface TimeTexts {
  /** "36", "14:30" or "2026-03-04 14:30". */
  readonly moments?: readonly string[];
  /** The same, where `dueAt` says what a date without a time means. */
  readonly dues?: readonly string[];
  /** "Mon-Fri 08:00-16:00", "8-16 every 24", or "24/7" and "" for none. */
  readonly hours?: readonly string[];
  /** Each holds any number of stretches: "2026-03-05 08:00..12:00, 2026-04-03". */
  readonly closures?: readonly string[];
}

/** In the instance's unit. */
export interface TimeValues {
  readonly moments?: readonly number[];
  readonly dues?: readonly number[];
  readonly hours?: readonly (Hours | null)[];
  readonly closures?: readonly (readonly Stretch[])[];
}

export interface ReadTimesOptions extends CallOptions {
  readonly dates?: "dmy" | "mdy" | undefined;
  readonly dueAt?: "start" | "end" | undefined;
}
