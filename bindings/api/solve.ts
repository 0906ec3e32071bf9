import { decisionsOf } from "./decisions.ts";
import { type Device, workersFor } from "./device.ts";
import { EngineError } from "./errors.ts";
import { TeamRun } from "./team_run.ts";
import type { AlgorithmInfo, Decisions, Instance, Schedule, Solution, SolveOptions } from "./types.ts";
import type { WorkerPool } from "./worker_pool.ts";

export function solve(
  pool: WorkerPool,
  device: Device,
  instance: Instance,
  algorithm: AlgorithmInfo,
  options: SolveOptions,
): Promise<Solution> {
  const { objective, ignoreTracks, from, workers } = options;
  return new TeamRun<Schedule, Decisions>(options, {
    algorithm,
    size: algorithm.anytime ? (workers ?? workersFor(device, instance)) : 1,
    operationCount: instance.operations.job.length,
    from: from && decisionsOf(from),
    offerOf: decisionsOf,
    start: (worker, request) => worker.call("startRun", { ...request, instance, objective, ignoreTracks }),
    advance: (worker, slice) => worker.call("advanceRun", slice),
    failure: () => new EngineError("The run ended without a schedule."),
  }).perform(pool);
}
