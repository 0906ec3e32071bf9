import type { Duetime, Instance, Solution, Traffic } from "../../../bindings/api/types.ts";
import deadlock from "../../../examples/deadlock.json?raw";
import { Replay } from "../model/replay.ts";
import { Shop } from "../model/shop.ts";
import smithy from "./smithy.json?raw";

export const TOUR_INSTANCE = smithy;
export const TOUR_LINE = deadlock;

export interface LinePlan {
  readonly instance: Instance;
  readonly schedule: Solution;
  readonly traffic: Traffic;
}

/** All that the tour tells, as the engine computes it. */
export interface TourFacts {
  readonly srt: Replay;
  readonly optimum: Solution;
  /** SRT's first comparison that the optimum decides the other way. */
  readonly mistake: { readonly step: number; readonly winner: number; readonly loser: number };
  /** A line under first come, first served, and in its best plan that can run. */
  readonly jammed: LinePlan;
  readonly fitted: LinePlan;
}

async function planLine(engine: Duetime, algorithm: string, signal: AbortSignal): Promise<LinePlan> {
  const { instance } = await engine.read(TOUR_LINE, { signal });
  const schedule = await engine.solve(instance, { algorithm, workers: 1, signal });
  return { instance, schedule, traffic: await engine.traffic(instance, schedule, { signal }) };
}

export async function computeFacts(engine: Duetime, signal: AbortSignal): Promise<TourFacts> {
  const objective = "tardiness";
  const { instance } = await engine.read(TOUR_INSTANCE, { signal });
  const trace = await engine.trace(instance, { algorithm: "srt", objective, signal });
  const optimum = await engine.solve(instance, { algorithm: "exact", objective, workers: 1, signal });

  const step = trace.steps.findIndex(
    ({ kind, arcs }) => kind === "compare" && optimum.starts[arcs[0]] > optimum.starts[arcs[1]],
  );
  const jammed = await planLine(engine, "fifo", signal);
  const fitted = await planLine(engine, "exact", signal);
  if (!optimum.optimal || step < 0 || jammed.schedule.runnable)
    throw new Error("The tour’s example could not be solved.");
  const [winner, loser] = trace.steps[step].arcs;
  return {
    srt: new Replay(new Shop(instance, objective), trace),
    optimum,
    mistake: { step, winner, loser },
    jammed,
    fitted,
  };
}
