/** The public types of railways. Trains are jobs, and a train's run over a section is an operation. */

/** Two operations that want one track at once, or within its headway. `first` enters no later than `second`. */
export interface Conflict {
  readonly first: number;
  readonly second: number;
}

/** Two trains get past each other at a station. Opposing trains on a double track need none. */
export interface Passing {
  readonly kind: "meet" | "overtaking";
  readonly station: number;
  /** The job that was there first, and the one that joined it at `time`. */
  readonly waiting: number;
  readonly arriving: number;
  readonly time: number;
}

/** A station needs more tracks than it has, for at most `trains` at once. `from` may equal `to`. */
export interface Overload {
  readonly station: number;
  readonly from: number;
  readonly to: number;
  readonly trains: number;
}

export interface Traffic {
  /** By operation, its start if its train had the line to itself. */
  readonly wished: Float64Array;
  /** Among the wished-for times. The list holds the earliest 20,000. */
  readonly conflictCount: number;
  readonly conflicts: readonly Conflict[];
  /** In the schedule, in the order of time. At most 200,000 passings. */
  readonly passings: readonly Passing[];
  /** There are some exactly if the schedule's `runnable` is false. */
  readonly overloads: readonly Overload[];
  /**
   * Only for a plan that is `runnable`. By operation, the track from which it departs and the one at which it arrives.
   * They count from 1, and are 0 at a station with no number of tracks.
   */
  readonly tracks?: { readonly departures: Int32Array; readonly arrivals: Int32Array };
}
