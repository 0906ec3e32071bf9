/** The public types. Every value is plain data: it can be cloned, kept and dropped, and nothing needs freeing. */

import type { DisplibOptions, DisplibPlan, DisplibProblem, DisplibReading, DisplibSolution } from "./displib_types.ts";
import type { Corridor, FeedFile, FeedLineOptions, FeedOptions, FeedRoute } from "./feed_types.ts";
import type { Decisions, CallOptions, Instance, Objective, ObjectiveOptions, Schedule } from "./model_types.ts";
import type { Traffic } from "./railway_types.ts";
import type { RunFacts, RunOptions, RunProgress } from "./run_types.ts";
import type { ReadTimesOptions, TimeFrame, TimeTexts, TimeValues } from "./time_types.ts";
import type { Trace } from "./trace_types.ts";
import type { Change, ChangeRanking, RankingOptions, Variant, WhatIfOptions } from "./what_if_types.ts";
import type { SecondTrackOptions, SecondTrackRanking } from "./what_if_types.ts";

export type * from "./displib_types.ts";
export type * from "./feed_types.ts";
export type * from "./model_types.ts";
export type * from "./railway_types.ts";
export type * from "./run_types.ts";
export type * from "./time_types.ts";
export type * from "./trace_types.ts";
export type * from "./what_if_types.ts";

export interface AlgorithmInfo {
  readonly name: string;
  readonly label: string;
  /** One plain sentence. */
  readonly summary: string;
  readonly family: "search" | "heuristic" | "rule";
  /** The time limit that applies when none is given. */
  readonly defaultSeconds: number | null;
  /** It improves while it runs and can continue from a schedule. The others always give the same schedule. */
  readonly anytime: boolean;
  /** Those that it aims at. Any other does not change its schedule, and is only reported. */
  readonly objectives: readonly Objective[];
  /** `trace` can record its steps. */
  readonly traceable: boolean;
  /** Given time, it ends with a proof. */
  readonly proves: boolean;
}

export interface Solution extends Schedule, RunFacts {
  /** SRT only: job indices in the order that it examined them. */
  readonly examined?: Int32Array;
}

export type Progress = RunProgress<Solution>;

export interface Adjustments {
  /** Gives each job without a due date `release + floor(dueFactor * total duration)`. A string keeps every decimal. */
  readonly dueFactor?: number | string | undefined;
  /** Replaces the headway of every machine. In minutes when a timetable is read, else in the instance's unit. */
  readonly headway?: number | string | undefined;
  /** Each adds to a job's release date, or postpones its next operation if it has begun. In the unit of `headway`. */
  readonly delays?: readonly { readonly job: string; readonly time: number | string }[] | undefined;
  /** Working hours for each machine that has none, such as "Mon-Fri 08:00-16:00". */
  readonly hours?: string | undefined;
  /**
   * Each closes a machine, a group or a section. Its ends are numbers in the instance's unit, or clock times or dates
   * where it has a clock.
   */
  readonly closed?:
    readonly { readonly machine: string; readonly from: number | string; readonly to: number | string }[] | undefined;
}

export interface InputFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface ReadOptions extends FeedLineOptions, Adjustments {
  /** Names an instance that has no name of its own. */
  readonly fileName?: string | undefined;
  /** Picks one instance of the file or corridor of a feed, by name or by number from 1. The default is the first. */
  readonly instance?: string | undefined;
  /** Whether 03/04/2026 has the day or the month first. */
  readonly dates?: "dmy" | "mdy" | undefined;
  /** Whether 1,234 and 1.234 have a decimal point or a decimal comma. */
  readonly decimal?: "point" | "comma" | undefined;
  /** The unit of a table's plain numbers, where dates or clock times stand beside them. */
  readonly unit?: "second" | "minute" | "hour" | "day" | undefined;
  /** The date of time 0, such as "2026-03-04 08:00", where due dates are dates. By default the first release date. */
  readonly start?: string | undefined;
  /** The moment meant by a due date that has no time. The default is the `start` of that day. */
  readonly dueAt?: "start" | "end" | undefined;
  /**
   * Plans again from the result or link that is read: what starts before this moment has begun, and `delays` and
   * `closed` apply to the rest. The reading's schedule has the old order. It is written like the ends of `closed`.
   */
  readonly now?: number | string | undefined;
  /** The encoding of the bytes, such as "windows-1250", in place of a guess. */
  readonly encoding?: string | undefined;
  /**
   * For a role such as `duration`, the heading of its column, or its number from 1, or "none". A role of a whole route
   * may have several, and so may `unused`. "Orders::Ship by" is a column of the sheet Orders.
   */
  readonly columns?: Readonly<Record<string, string | number | readonly (string | number)[]>> | undefined;
  /** Whether a table has a row or a column for each job or train, in place of a guess. */
  readonly jobsIn?: "rows" | "columns" | undefined;
  /** Whether release and due dates such as 46101 are a spreadsheet's numbers for dates. */
  readonly serials?: "dates" | "times" | undefined;
  /** Whether to read the rows that a workbook hides. By default those that a filter hides are skipped. */
  readonly hidden?: "read" | "skip" | undefined;
}

/** What an `InputError` asks when the input can be read in more than one way. Read again with the option set. */
export interface Question {
  /** Reading never stops at `dueAt`, which has a default. `Reading.dueDay` says when it is worth asking. */
  readonly option: "dates" | "decimal" | "unit" | "start" | "columns" | "dueAt" | "serials" | "hidden" | "jobsIn";
  /** The option's possible values; for `columns`, the roles; for `start`, an example. */
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** The first rows of the table from its header on, and for `columns` each column's guessed role or "". */
  readonly preview: readonly (readonly string[])[];
  readonly roles: readonly string[];
  /** The table's sheet, if it is one of several. */
  readonly sheet?: string;
  /** Whether the preview's rows are the input's columns. Absent where `jobsIn` has no effect. */
  readonly isTurned?: boolean;
  /** For `columns`: answers that each settle it, such as "due=Ship". Line feeds part those that go together. */
  readonly remedies?: readonly string[];
}

/** What a link carries besides the instance. Keep it small: it counts towards the link's length. */
export interface LinkSettings {
  readonly algorithm?: string | undefined;
  readonly objective?: Objective | undefined;
  readonly seconds?: number | undefined;
  readonly seed?: number | undefined;
  /** The page's view. */
  readonly view?: string | undefined;
  /** Whatever else the page wants to find again, such as a step of a lesson. */
  readonly page?: Readonly<Record<string, string>> | undefined;
}

export interface Reading {
  readonly instance: Instance;
  /** What was recognised, in words: "Standard job-shop text". */
  readonly format: string;
  /** What was assumed or rounded, in sentences. */
  readonly notices: readonly string[];
  /** Empty unless the input was a link or a result. */
  readonly settings: LinkSettings;
  /** The schedule that a link or a result carried, with its value recomputed. */
  readonly schedule: Schedule | null;
  /** If the input holds several instances: their names, and the index of this one. LEKIN's may be schedules of one. */
  readonly choice?: { readonly names: readonly string[]; readonly index: number; readonly ofSchedules?: true };
  /** If the text was not Unicode: the code page that was assumed. `ReadOptions.encoding` overrides it. */
  readonly guessedEncoding?: string;
  /** If `ReadOptions.dueAt` matters to this input: its first due date without a time, such as "2026-03-04". */
  readonly dueDay?: string;
  /** The start of each table that was read, with the roles of its columns. Other text has no roles to choose. */
  readonly tables?: readonly Question[];
  /** Where the likelier of two readings was taken. Each message is among the `notices` too. */
  readonly doubts?: readonly { readonly message: string; readonly question: Question }[];
  /** True if the input was a timetable. */
  readonly isTimetable?: boolean;
  /** If a link carried changes: `instance` is what they made of `base`. */
  readonly whatIf?: { readonly base: Instance; readonly changes: readonly Change[] } | undefined;
}

export interface GenerateOptions extends CallOptions {
  /** A `timetable` has stations and a clock. Its jobs are trains, and its machines count sections. */
  readonly kind: "shop" | "line" | "timetable";
  readonly jobs: number;
  readonly machines: number;
  readonly seed: number;
  /** Tightness of due dates; by default 1.3 for a shop and 1.05 for a line. */
  readonly dueFactor?: number | string | undefined;
  /** For a timetable: the hours over which trains set out, and the share of double track, from 0 to 1. */
  readonly hours?: number | undefined;
  readonly doubleShare?: number | undefined;
}

export interface SolveOptions extends RunOptions<Solution> {
  /** By default `tardiness` if any job has a due date, and otherwise `makespan`. */
  readonly objective?: Objective | undefined;
  /** A schedule of the same instance, from which an anytime algorithm continues. */
  readonly from?: Decisions | undefined;
  /** Solves as if no station had a number of tracks. The result still says whether it is `runnable`. */
  readonly ignoreTracks?: boolean | undefined;
}

export interface LinkOptions extends CallOptions {
  /** The page's address. Without it, the result is the fragment alone, `#` included. */
  readonly base?: string | undefined;
  readonly settings?: LinkSettings | undefined;
  /** With `changes`, a schedule of the changed instance. */
  readonly schedule?: Decisions | undefined;
  /** The link opens the instance after these changes, and they can still be undone. */
  readonly changes?: readonly Change[] | undefined;
}

/** A `table` has a row for each operation, and a `work-list` has them machine by machine. The others need a `line`. */
export type SheetForm = "table" | "work-list" | "timetable" | "printed-timetable";

export interface SheetOptions extends CallOptions {
  readonly form: SheetForm;
  /** Without it, a table holds the instance alone, and a timetable the wished-for times. */
  readonly schedule?: Decisions | undefined;
}

/** Rows for a spreadsheet, the header first. An empty cell is "". */
export interface Sheet {
  readonly rows: readonly (readonly (string | number)[])[];
  /** What this form cannot hold, in sentences. */
  readonly warnings: readonly string[];
}

export interface Worksheet {
  readonly name: string;
  /** The header first. A date is wall-clock time, held as if it were UTC. */
  readonly rows: readonly (readonly (string | number | Date)[])[];
}

export interface Workbook {
  readonly sheets: readonly Worksheet[];
  readonly warnings: readonly string[];
}

export interface WrittenText {
  readonly text: string;
  readonly warnings: readonly string[];
}

export interface TraceOptions extends ObjectiveOptions {
  /** Any algorithm that is `traceable`. */
  readonly algorithm: string;
}

export interface MoveOptions extends ObjectiveOptions {
  readonly operation: number;
  /** Another of the machines that it may take. By default it stays on its own. */
  readonly machine?: number | undefined;
  /** Its new place on its machine, from 0: the number of other operations that go before it. */
  readonly position: number;
}

/** The new schedule, or the circuit that forbids it: operations that each must go before the next, and the last before the first. */
export type MoveResult =
  | { readonly schedule: Schedule; readonly circuit: null; readonly deadlock?: undefined }
  | {
      readonly schedule: null;
      readonly circuit: Int32Array;
      /** The trains that would block each other for want of station tracks. The circuit is then empty. */
      readonly deadlock?: Int32Array;
    };

/** A stretch in which `operation` was ready, but its machine was taken or kept for `blocker`. */
export interface Wait {
  readonly operation: number;
  readonly blocker: number;
  readonly from: number;
  /** In the machine's working time. */
  readonly duration: number;
  /** The first part of `duration`, in which the machine stood idle because `blocker` had not arrived. */
  readonly idle: number;
}

/** A stretch in which a train had its section, and waited for a track at `station`. */
export interface TrackWait {
  readonly operation: number;
  readonly station: number;
  /** The last train to leave that station meanwhile. */
  readonly blocker: number | null;
  readonly from: number;
  readonly duration: number;
  /** At the station's entrance, and not before it set out on `operation`. */
  readonly held: boolean;
}

/**
 * Why a job completes when it does:
 * `completion` = `unhindered` + `waited` + `setups` + `closed` + `past` + `tracks` - `recovered`.
 */
export interface Explanation {
  readonly completion: number;
  /** Its completion with its machines to itself, always open and set up. */
  readonly unhindered: number;
  /** In the order of time. `waited` is the sum of their durations. */
  readonly waits: readonly Wait[];
  readonly waited: number;
  /** Working time that it waited for its own setups. */
  readonly setups: number;
  /** Time that it lost to closed machines, or to one that closed too soon for an operation that cannot pause. */
  readonly closed: number;
  /** Time that it had already waited before `now`. */
  readonly past: number;
  /** In the order of time. `tracks` is the sum of their durations. */
  readonly trackWaits: readonly TrackWait[];
  readonly tracks: number;
  /** Waiting that cost nothing, since a later operation had to wait for its own release anyway. */
  readonly recovered: number;
  /** The job's critical path, from first to last. */
  readonly path: Int32Array;
}

export interface MeasureOptions extends ObjectiveOptions {
  readonly algorithm: string;
  /** The time limit of one run; by default the algorithm's own. */
  readonly seconds?: number | undefined;
  readonly seed?: number | undefined;
  /** Runs are repeated until they have taken this long together; 0.01 by default. */
  readonly leastSeconds?: number | undefined;
}

export interface Measurement {
  /** Of the first run. */
  readonly value: number;
  readonly status: "finished" | "limit";
  /** The mean solving time of `repeats` runs on one worker. */
  readonly seconds: number;
  readonly repeats: number;
}

/** The engine. Every call runs in a worker, and rejects with an `InputError` or an `EngineError`. */
export interface Duetime {
  /** The default comes first. */
  algorithms(options?: CallOptions): Promise<readonly AlgorithmInfo[]>;
  /** Reads a file's content in any supported format, or a link, or files that belong together. */
  read(input: string | Uint8Array | readonly FeedFile[], options?: ReadOptions): Promise<Reading>;
  /** Like `read`, but a DISPLIB problem opens whole, with its solution if that is among the files. */
  open(input: string | Uint8Array | readonly FeedFile[], options?: ReadOptions): Promise<Reading | DisplibReading>;
  /** With `optimize` or `exact`. Without a plan it rejects, with the `cause` "infeasible" if it proved that there is none. */
  solveDisplib(problem: DisplibProblem, options?: DisplibOptions): Promise<DisplibSolution>;
  /** A plan in DISPLIB's form. */
  displibJson(problem: DisplibProblem, plan: Pick<DisplibPlan, "events">, options?: CallOptions): Promise<string>;
  /** The routes of a GTFS feed that have trips, railways first. */
  feedRoutes(files: readonly FeedFile[], options?: FeedOptions): Promise<readonly FeedRoute[]>;
  /** The line of some routes on one day, or where they branch, several. The busiest comes first. */
  feedCorridors(files: readonly FeedFile[], options: FeedLineOptions): Promise<readonly Corridor[]>;
  generate(options: GenerateOptions): Promise<Instance>;
  adjust(instance: Instance, options: Adjustments & CallOptions): Promise<Instance>;
  /** Reads moments, hours and closures as people type them. Any instance serves as the frame. */
  readTimes(frame: TimeFrame, texts: TimeTexts, options?: ReadTimesOptions): Promise<Required<TimeValues>>;
  /** Texts that `readTimes` reads back as exactly these values. */
  writeTimes(frame: TimeFrame, values: TimeValues, options?: CallOptions): Promise<Required<TimeTexts>>;
  solve(instance: Instance, options?: SolveOptions): Promise<Solution>;
  /** The operations that fix a job's completion time, from first to last. */
  criticalPath(instance: Instance, schedule: Decisions, job: number, options?: CallOptions): Promise<Int32Array>;
  /** The values of given start times, which must be feasible. Operations are moved as early as their order allows. */
  evaluate(instance: Instance, schedule: Decisions, options?: ObjectiveOptions): Promise<Schedule>;
  /** Puts one operation in another place, on its machine or another, and reschedules. Every other order stays. */
  move(instance: Instance, schedule: Decisions, options: MoveOptions): Promise<MoveResult>;
  /** For each machine, its operations in the order of service. */
  sequences(instance: Instance, schedule: Decisions, options?: CallOptions): Promise<Int32Array[]>;
  explain(instance: Instance, schedule: Decisions, job: number, options?: CallOptions): Promise<Explanation>;
  /** Runs an algorithm and records its steps. Refuses more than 2,000 operations, 100 machines or 30,000 edges. */
  trace(instance: Instance, options: TraceOptions): Promise<Trace>;
  /** Times an algorithm, even one that is faster than the clock's resolution. */
  measure(instance: Instance, options: MeasureOptions): Promise<Measurement>;
  /** For an instance with a `line`: its conflicts as wished, and what happens at its stations in the schedule. */
  traffic(instance: Instance, schedule: Decisions, options?: CallOptions): Promise<Traffic>;
  /** Applies changes, and carries a schedule over to the result, to be passed to `solve` as `from`. */
  whatIf(base: Instance, changes: readonly Change[], options?: WhatIfOptions): Promise<Variant>;
  /** Tries each of these ways to add capacity, such as those of `reliefsOf`, and ranks them by what they save. */
  rankChanges(
    instance: Instance,
    schedule: Schedule,
    changes: readonly Change[],
    options?: RankingOptions,
  ): Promise<ChangeRanking>;
  /** Tries a second track on every single-track section, and ranks them by the delay that it saves. */
  rankSecondTracks(instance: Instance, schedule: Schedule, options?: SecondTrackOptions): Promise<SecondTrackRanking>;
  sheet(instance: Instance, options: SheetOptions): Promise<Sheet>;
  /** The same rows as CSV. */
  csv(instance: Instance, options: SheetOptions): Promise<WrittenText>;
  /** The form in as many sheets as it needs: a table with its shop's machines, setups and closures, or each work list. */
  workbook(instance: Instance, options: SheetOptions): Promise<Workbook>;
  instanceText(instance: Instance, options: CallOptions & { form: "typed" | "standard" }): Promise<WrittenText>;
  instanceJson(instance: Instance, options?: CallOptions): Promise<string>;
  /** With `withInstance`, the file opens on its own. */
  resultJson(
    instance: Instance,
    solution: Solution,
    options?: CallOptions & { withInstance?: boolean },
  ): Promise<string>;
  link(instance: Instance, options?: LinkOptions): Promise<string>;
  /** Ends the workers. */
  close(): void;
}
