import { chainOf, type MachineGraph, type Pair, pairsOf } from "./machine_graph.ts";
import type { Replay, Round, TimeRange } from "./replay.ts";
import type { Heads, Shop } from "./shop.ts";

/** What matters now. A pane draws this strongly and lets the rest recede. */
export interface Spotlight {
  readonly job?: number;
  readonly machine?: number;
  /** Keep their full colour. If there are none, every operation does. */
  readonly operations?: readonly number[];
  /** The few that the sentence is about, the most important first. */
  readonly leads?: readonly number[];
  /** Edges that are about to be decided. */
  readonly edges?: readonly Pair[];
  /** Arcs that were just added. */
  readonly arcs?: readonly Pair[];
  /** Arcs that are only being tried. */
  readonly trial?: readonly Pair[];
  /** The operations whose heads just changed. */
  readonly moved?: ReadonlySet<number>;
  /** Local due dates, by operation. */
  readonly dues?: ReadonlyMap<number, number>;
  /** A dispatching rule's clock. */
  readonly now?: number;
}

/** All that a pane needs to draw one moment. */
export interface Scene {
  readonly shop: Shop;
  readonly times: TimeRange;
  readonly heads: Heads;
  /** The heads at the start, when each job has every machine to itself. */
  readonly wished: Heads;
  /** Where the bars are: the heads, except on a machine whose order is being tried. */
  readonly starts: Heads;
  readonly edgesLeft: number;
  readonly edgeCount: number;
  readonly spotlight: Spotlight;
  graphOf(machine: number): MachineGraph;
}

export function sceneAt(replay: Replay, step: number, spotlight: Spotlight): Scene {
  const heads = replay.headsAt(step);
  return {
    shop: replay.shop,
    times: replay.times,
    heads,
    wished: replay.trace.heads,
    starts: heads,
    edgesLeft: replay.edgesLeftAt(step),
    edgeCount: replay.edgesLeftAt(0),
    spotlight,
    graphOf: (machine) => replay.graphAt(step, machine),
  };
}

export function sceneOfStep(replay: Replay, index: number): Scene {
  const scene = sceneAt(replay, index, spotlightOfStep(replay, index));
  const step = replay.steps[index];
  if (step.kind !== "subproblem") return scene;
  const starts = scene.heads.slice();
  step.sequence.forEach((operation, place) => (starts[operation] = step.starts[place]));
  return { ...scene, starts };
}

export function sceneOfRound(replay: Replay, round: Round): Scene {
  if (round.first === round.last) return sceneOfStep(replay, round.last);
  const steps = replay.stepsOf(round);
  const [opening] = steps;
  if (opening.kind === "dispatch") {
    const leads = steps.filter((step) => step.kind === "dispatch").map(({ operation }) => operation);
    return sceneAt(replay, round.last, { leads, operations: startedBy(replay, round.last), now: opening.time });
  }
  if (opening.kind === "critical") {
    const operations = replay.shop.route(opening.job);
    const arcs = operations.flatMap((operation) =>
      replay.graphAt(round.last, replay.shop.machineOf(operation)).arcs.filter((arc) => arc.includes(operation)),
    );
    return sceneAt(replay, round.last, { job: opening.job, operations, arcs });
  }
  const fixed = steps.find((step) => step.kind === "bottleneck");
  if (!fixed) return sceneOfStep(replay, round.last);
  const { arcs } = replay.graphAt(round.last, fixed.machine);
  return sceneAt(replay, round.last, { ...onMachine(replay.shop, fixed.machine), arcs });
}

export function onMachine(shop: Shop, machine: number): Spotlight {
  return { machine, operations: shop.visits[machine] };
}

/** The operations that a rule has started, up to and including this step. */
export function startedBy(replay: Replay, last: number): number[] {
  return replay.stepsOf({ first: 0, last }).flatMap((step) => (step.kind === "dispatch" ? step.operation : []));
}

/** The arcs that SRT has added at one operation, up to the step before `index`. */
function arcsBefore(replay: Replay, index: number): Pair[] {
  let first = index;
  while (replay.steps[first - 1].kind === "compare") first--;
  return replay.steps.slice(first, index).flatMap(({ arcs }) => pairsOf(arcs));
}

function spotlightOfStep(replay: Replay, index: number): Spotlight {
  const { shop } = replay;
  const step = replay.steps[index];
  const moved = new Set(step.moved);

  switch (step.kind) {
    case "start":
    case "end":
      return {};
    case "critical":
      return { job: step.job, operations: shop.route(step.job) };
    case "compare":
      return {
        ...onMachine(shop, shop.machineOf(step.operation)),
        job: shop.jobOf(step.operation),
        leads: [step.operation, step.other],
        arcs: pairsOf(step.arcs),
      };
    case "raise": {
      const machine = shop.machineOf(step.operation);
      return {
        machine,
        job: shop.jobOf(step.operation),
        operations: [...shop.visits[machine], ...step.moved],
        leads: [step.operation],
        arcs: arcsBefore(replay, index),
        moved,
      };
    }
    case "subproblem":
      return {
        ...onMachine(shop, step.machine),
        trial: chainOf(step.sequence),
        dues: new Map(Array.from(step.sequence, (operation, place) => [operation, step.dues[place]])),
      };
    case "bottleneck":
    case "reoptimize": {
      const isRefused = step.kind === "reoptimize" && step.verdict === "worse";
      const chain = chainOf(step.sequence);
      return {
        ...onMachine(shop, step.machine),
        ...(isRefused ? { trial: chain } : { arcs: chain }),
        moved,
      };
    }
    case "dispatch": {
      const queue = step.candidates.map(({ index }) => index);
      return {
        machine: step.machine,
        now: step.time,
        operations: [...startedBy(replay, index), ...queue],
        leads: [step.operation],
        arcs: pairsOf(step.arcs).filter(([, to]) => queue.includes(to)),
        moved,
      };
    }
  }
}
