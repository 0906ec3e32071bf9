/** The WebAssembly module that this folder exports. Each function takes one value and returns one. */

import type { AlgorithmInfo, Explanation, Instance, Measurement, MoveResult, Objective } from "../api/types.ts";
import type { Reading, Schedule, Solution, Trace } from "../api/types.ts";

export interface EngineAdjustments {
  choice?: string | undefined;
  dueFactor?: string | undefined;
  delays: { job: string; time: string }[];
}

export interface RunRequest {
  instance: Instance;
  algorithm: string;
  objective?: Objective | undefined;
  seconds?: number | undefined;
  iterations?: number | undefined;
  seed: number;
  worker: number;
  workerCount: number;
}

export interface RunReport {
  status: "running" | "finished" | "limit";
  seconds: number;
  fraction: number;
  iterations: number;
  notices: string[];
  /** Present when it changed since the last report, and at the end. */
  best?: Schedule & Pick<Solution, "examined">;
}

type EngineReading = Omit<Reading, "settings">;

type Judged = { instance: Instance; objective?: Objective | undefined };
type Scheduled = { instance: Instance; starts: Float64Array };

export interface EngineFunctions {
  algorithms(request: null): AlgorithmInfo[];
  read(request: EngineAdjustments & { utf8: Uint8Array; fileName?: string | undefined }): EngineReading;
  unpack(request: EngineAdjustments & { packed: Uint8Array; objective?: Objective | undefined }): EngineReading;
  pack(request: { instance: Instance; starts?: Float64Array | undefined }): Uint8Array;
  adjust(request: EngineAdjustments & { instance: Instance }): Instance;
  generate(request: {
    kind: string;
    jobs: number;
    machines: number;
    seed: number;
    dueFactor?: string | undefined;
  }): Instance;
  criticalPath(request: Scheduled & { job: number }): Int32Array;
  evaluate(request: Scheduled & Judged): Schedule;
  move(request: Scheduled & Judged & { operation: number; position: number }): MoveResult;
  sequences(request: Scheduled): Int32Array[];
  explain(request: Scheduled & { job: number }): Explanation;
  trace(request: Judged & { algorithm: string }): Trace;
  measure(
    request: Judged & { algorithm: string; seconds?: number | undefined; seed: number; leastSeconds: number },
  ): Measurement;
  instanceJson(request: { instance: Instance }): string;
  resultJson(request: { instance: Instance; solution: Solution }): string;
  startRun(request: RunRequest): null;
  advanceRun(request: {
    sliceSeconds: number;
    /** A count of iterations at which the slice ends early. */
    pauseAt?: number | undefined;
    /** The starts of a schedule from elsewhere. */
    offer?: Float64Array | undefined;
  }): RunReport;
  dropRun(request: null): null;
}

export type EngineReply<Value> = { value: Value } | { refused: string } | { outOfMemory: true };

export type EngineModule = {
  [Name in keyof EngineFunctions]: (
    request: Parameters<EngineFunctions[Name]>[0],
  ) => EngineReply<ReturnType<EngineFunctions[Name]>>;
};

export default function createEngine(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<EngineModule>;
