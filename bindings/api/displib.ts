import { type Device, workersForOperations } from "./device.ts";
import { InputError } from "./errors.ts";
import { TeamRun } from "./team_run.ts";
import type { AlgorithmInfo, DisplibEvents, DisplibOptions, DisplibPlan } from "./types.ts";
import type { DisplibProblem, DisplibSolution } from "./types.ts";
import type { WorkerPool } from "./worker_pool.ts";

/** One of its operations takes the memory of so many in a shop. */
const OPERATION_SIZE = 4;

export function solveDisplib(
  pool: WorkerPool,
  device: Device,
  { json, operationCount }: DisplibProblem,
  algorithm: AlgorithmInfo,
  options: DisplibOptions,
): Promise<DisplibSolution> {
  return new TeamRun<DisplibPlan, DisplibEvents>(options, {
    algorithm,
    size: options.workers ?? workersForOperations(device, OPERATION_SIZE * operationCount),
    operationCount,
    from: options.from?.events,
    offerOf: ({ events }) => events,
    start: (worker, request) => worker.call("startDisplibRun", { ...request, problem: { json } }),
    advance: (worker, slice) => worker.call("advanceDisplibRun", slice),
    failure: (isProved) =>
      isProved
        ? new InputError(
            "This problem has no plan: it is proved that its trains cannot all reach their exits within their bounds.",
            { cause: "infeasible" },
          )
        : new InputError("No plan was found within the limit. There may still be one, so try a longer search."),
  }).perform(pool);
}
