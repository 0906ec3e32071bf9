import type { Step, Trace } from "../../../bindings/api/types.ts";
import { machineGraph, type MachineGraph, pairsOf } from "./machine_graph.ts";
import type { Heads, Shop } from "./shop.ts";

/** Heads are kept for every so many steps, so that a jump replays few and a long trace takes little memory. */
const CHECKPOINT_STEPS = 64;

export type Method = "srt" | "bottleneck" | "rule";

/** Steps that belong together: one job of SRT, one machine of shifting bottleneck, or one moment of a rule. */
export interface Round {
  readonly first: number;
  readonly last: number;
}

export interface TimeRange {
  readonly from: number;
  readonly to: number;
}

/** The state of the mixed graph after any step of a trace. It applies what the engine recorded, and decides nothing. */
export class Replay {
  readonly steps: readonly Step[];
  readonly last: number;
  readonly method: Method;
  /** The first and the last step are rounds of their own. */
  readonly rounds: readonly Round[];
  /** Holds every bar of every step, so that the time axis can stand still. */
  readonly times: TimeRange;

  readonly #checkpoints: Heads[] = [];
  readonly #edgesLeft: number[] = [];
  /** For each machine, the steps that change its arcs. */
  readonly #changes: number[][];
  readonly #graphs = new Map<number, { change: number; graph: MachineGraph }>();

  constructor(
    readonly shop: Shop,
    readonly trace: Trace,
  ) {
    this.steps = trace.steps;
    this.last = trace.steps.length - 1;
    this.method = trace.score ? "rule" : trace.algorithm === "srt" ? "srt" : "bottleneck";
    this.rounds = roundsOf(trace.steps);
    this.times = timesOf(shop, trace);
    this.#changes = shop.visits.map(() => []);

    const heads = trace.heads.slice();
    const edges = shop.visits.map((_, machine) => machineGraph(shop, machine, []).edges.length);
    const open = [...edges];
    trace.steps.forEach((step, index) => {
      applyHeads(step, heads);
      if (index % CHECKPOINT_STEPS === 0) this.#checkpoints.push(heads.slice());
      const machine = step.reopened ?? (step.arcs.length > 0 ? shop.machineOf(step.arcs[0]) : null);
      if (machine !== null) {
        this.#changes[machine].push(index);
        open[machine] = (step.reopened === null ? open : edges)[machine] - step.arcs.length / 2;
      }
      this.#edgesLeft.push(open.reduce((sum, count) => sum + count, 0));
    });
  }

  headsAt(step: number): Heads {
    const checkpoint = Math.floor(step / CHECKPOINT_STEPS);
    const heads = this.#checkpoints[checkpoint].slice();
    for (let index = checkpoint * CHECKPOINT_STEPS + 1; index <= step; index++) applyHeads(this.steps[index], heads);
    return heads;
  }

  edgesLeftAt(step: number): number {
    return this.#edgesLeft[step];
  }

  graphAt(step: number, machine: number): MachineGraph {
    const changes = this.#changes[machine].filter((index) => index <= step);
    const change = changes.at(-1) ?? 0;
    const known = this.#graphs.get(machine);
    if (known?.change === change) return known.graph;

    const reopening = changes.findLastIndex((index) => this.steps[index].reopened !== null);
    const arcs = changes.slice(Math.max(0, reopening)).flatMap((index) => pairsOf(this.steps[index].arcs));
    const graph = machineGraph(this.shop, machine, arcs);
    this.#graphs.set(machine, { change, graph });
    return graph;
  }

  roundAt(step: number): Round {
    return this.rounds.find(({ last }) => last >= step) ?? { first: this.last, last: this.last };
  }

  stepsOf({ first, last }: Round): Step[] {
    return this.steps.slice(first, last + 1);
  }
}

function applyHeads({ moved, heads }: Step, target: Heads): void {
  moved.forEach((operation, index) => (target[operation] = heads[index]));
}

function opensRound(step: Step, before: Step | undefined): boolean {
  switch (step.kind) {
    case "start":
    case "critical":
    case "end":
      return true;
    case "subproblem":
      return before?.kind !== "subproblem";
    case "dispatch":
      return before?.kind !== "dispatch" || before.time !== step.time;
    default:
      return before?.kind === "start";
  }
}

function roundsOf(steps: readonly Step[]): Round[] {
  const firsts = [...steps.keys()].filter((index) => opensRound(steps[index], steps[index - 1]));
  return firsts.map((first, round) => ({ first, last: (firsts[round + 1] ?? steps.length) - 1 }));
}

function timesOf(shop: Shop, trace: Trace): TimeRange {
  let from = Infinity;
  let to = -Infinity;
  const include = (start: number, operation: number): void => {
    from = Math.min(from, start);
    to = Math.max(to, start + shop.durationOf(operation));
  };
  trace.heads.forEach(include);
  for (const step of trace.steps) {
    step.moved.forEach((operation, index) => include(step.heads[index], operation));
    if (step.kind === "subproblem") step.sequence.forEach((operation, index) => include(step.starts[index], operation));
  }
  return { from, to: to > from ? to : from + 1 };
}
