/** The functions of the two WebAssembly modules, `core` and `formats`, which this folder exports. Each function takes one value and returns one. */

import type { AlgorithmInfo, Explanation, Instance, Measurement, MoveResult, Objective } from "../api/types.ts";
import type { Change, Question, Reading, Schedule, Sheet, Solution, Trace, Traffic } from "../api/types.ts";
import type { Clock, Corridor, FeedRoute, TimeTexts, TimeValues } from "../api/types.ts";
import type { Decisions, Variant, Workbook, WrittenText } from "../api/types.ts";
import type { DisplibEvents, DisplibPlan, DisplibProblem, DisplibReading } from "../api/types.ts";

export interface EngineAdjustments {
  choice?: string | undefined;
  dueFactor?: string | undefined;
  headway?: string | undefined;
  delays: { job: string; time: string }[];
}

/** Only the `formats` module applies these. */
export interface EngineShopAdjustments {
  hours?: string | undefined;
  closed: { machine: string; from: string; to: string }[];
  dates?: string | undefined;
  unit?: string | undefined;
  start?: string | undefined;
}

type TimeFrame = { clock?: Clock | undefined; now?: number | undefined; unitSeconds: number; clockSeconds: number };

export interface EngineReadOptions extends EngineAdjustments, EngineShopAdjustments {
  fileName?: string | undefined;
  decimal?: string | undefined;
  dueAt?: string | undefined;
  now?: string | undefined;
  /** The input stands for a timetable, so adjustments count minutes. */
  isTimetable?: boolean | undefined;
  jobsIn?: string | undefined;
  serials?: string | undefined;
  /** A DISPLIB problem is read whole, and not as a job shop. */
  wholeDisplib?: boolean | undefined;
  columns: [role: string, column: string][];
}

export interface RunRequest {
  algorithm: string;
  seconds?: number | undefined;
  iterations?: number | undefined;
  seed: number;
  worker: number;
  workerCount: number;
}

export interface Slice<Offer> {
  sliceSeconds: number;
  /** A count of iterations at which the slice ends early. */
  pauseAt?: number | undefined;
  /** A schedule from elsewhere. */
  offer?: Offer | undefined;
}

export interface RunReport<Best> {
  status: "running" | "finished" | "limit";
  seconds: number;
  fraction: number;
  iterations: number;
  notices: string[];
  /** Present when it changed since the last report, and at the end. */
  best?: Best | undefined;
}

type EngineReading = Omit<Reading, "settings"> & Partial<Pick<Reading, "settings">>;

type Judged = { instance: Instance; objective?: Objective | undefined };
type PerhapsScheduled = { instance: Instance } & Partial<Decisions>;
type Scheduled = { instance: Instance } & Decisions;
type WhatIfRequest = PerhapsScheduled & Judged & { changes: readonly Change[]; earlier: readonly Change[] };

/** A link's bytes. `extras` holds what those of version 1 have no room for, and is often empty. */
export interface Packed {
  packed: Uint8Array;
  extras: Uint8Array;
}

export interface EngineFunctions {
  algorithms(request: null): AlgorithmInfo[];
  read(request: EngineReadOptions & { parts: { name: string; utf8: Uint8Array }[] }): EngineReading | DisplibReading;
  /** Returns the tables to push, in order. Without routes it ends in `feedRoutes`, and else in `feedCorridors`. */
  startFeed(request: {
    tables: string[];
    routes: readonly string[];
    date: string | undefined;
    today: string;
  }): string[];
  pushFeed(request: { piece: Uint8Array; isLast: boolean }): null;
  feedRoutes(request: null): FeedRoute[];
  feedCorridors(request: { choice: string | undefined }): { corridors: Corridor[]; chosen: number };
  readOwnJson(request: EngineReadOptions & { json: string }): EngineReading;
  unpack(request: EngineReadOptions & Packed & { objective?: Objective | undefined }): EngineReading;
  pack(request: PerhapsScheduled & { changes: readonly Change[] }): Packed & { version: number };
  adjust(request: EngineAdjustments & { instance: Instance }): Instance;
  adjustShop(request: EngineShopAdjustments & { instance: Instance }): Instance;
  readTimes(
    request: TimeFrame & { texts: TimeTexts; dates?: string | undefined; dueAt?: string | undefined },
  ): Required<TimeValues>;
  writeTimes(request: TimeFrame & { values: TimeValues }): Required<TimeTexts>;
  generate(request: {
    kind: string;
    jobs: number;
    machines: number;
    seed: number;
    dueFactor?: string | undefined;
    hours?: number | undefined;
    doubleShare?: number | undefined;
  }): Instance;
  criticalPath(request: Scheduled & { job: number }): Int32Array;
  evaluate(request: Scheduled & Judged): Schedule;
  move(request: Scheduled & Judged & { operation: number; machine?: number | undefined; position: number }): MoveResult;
  sequences(request: Scheduled): Int32Array[];
  explain(request: Scheduled & { job: number }): Explanation;
  trace(request: Judged & { algorithm: string }): Trace;
  measure(
    request: Judged & { algorithm: string; seconds?: number | undefined; seed: number; leastSeconds: number },
  ): Measurement;
  traffic(request: Scheduled): Traffic;
  whatIf(request: WhatIfRequest): Variant;
  repair(request: WhatIfRequest): Variant;
  carryLine(request: WhatIfRequest): Variant;
  planAgain(
    request: Scheduled & Judged & EngineAdjustments & EngineShopAdjustments & { now: string; isTimetable: boolean },
  ): { instance: Instance; schedule: Schedule };
  sheet(request: PerhapsScheduled & { form: string }): Sheet;
  workbook(request: PerhapsScheduled & { form: string }): Workbook;
  csv(request: PerhapsScheduled & { form: string }): WrittenText;
  instanceText(request: { instance: Instance; form: string }): WrittenText;
  instanceJson(request: { instance: Instance }): string;
  resultJson(request: { instance: Instance; solution: Solution; withInstance: boolean }): string;
  startRun(request: RunRequest & Judged & { ignoreTracks?: boolean | undefined }): null;
  advanceRun(request: Slice<Decisions>): RunReport<Schedule & Pick<Solution, "examined">>;
  startDisplibRun(request: RunRequest & { problem: Pick<DisplibProblem, "json"> }): null;
  advanceDisplibRun(request: Slice<DisplibEvents>): RunReport<DisplibPlan>;
  displibJson(request: { problem: Pick<DisplibProblem, "json">; events: DisplibEvents }): string;
  dropRun(request: null): null;
}

export type EngineReply<Value> =
  { value: Value } | { refused: string; line: number; question?: Question } | { outOfMemory: true } | { leftOut: true };

/** Each has its share of the functions. */
export type EngineModule = {
  [Name in keyof EngineFunctions]?: (
    request: Parameters<EngineFunctions[Name]>[0],
  ) => EngineReply<ReturnType<EngineFunctions[Name]>>;
};

export default function createEngine(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<EngineModule>;
