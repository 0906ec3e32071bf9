import type { Change, Instance } from "../../bindings/api/types.ts";
import type { Phase } from "../../bindings/output/chart/line/scene.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import type { Session } from "../app/session.ts";
import type { ChallengeState } from "../classroom/challenge/challenge.ts";
import { restoredRun } from "../solve/runs.ts";
import type { Solving } from "../solve/solving.ts";
import { afterEdit, stepOf, type Step } from "../undo/edits.ts";
import { stateAtStep, type Undoable } from "../undo/undoing.ts";
import { baseOf } from "../railway/state.ts";
import { delayOf, replacing, without } from "./changes.ts";
import { baseJobOf, variationOf } from "./variation.ts";

/** Whether a change would leave the instance as it is. */
function isVoid(base: Instance, change: Change): boolean {
  switch (change.kind) {
    case "delay":
      return change.time <= 0;
    case "weight":
      return change.weight === base.jobs[change.job].weight;
    case "slow":
      return change.factor === 1;
    case "headway":
      return base.machines.every(({ headway }) => headway === change.time);
    default:
      return false;
  }
}

function withChange(base: Instance, changes: readonly Change[], change: Change): Change[] {
  return isVoid(base, change) ? without(changes, change) : replacing(changes, change);
}

/**
 * Changes to a railway. Each carries the plan on the screen over to the changed line, which is the first answer, and
 * searches on from there. The methods resolve with that first answer.
 */
export class WhatIf {
  /** Each change builds on the one before, so none may be skipped. */
  #queue = Promise.resolve();

  constructor(
    private readonly session: Session<Undoable & ChallengeState>,
    private readonly solving: Solving,
  ) {}

  /** Adds to the delay of a job of the instance on the screen. */
  delayBy(job: number, time: number): Promise<void> {
    const train = baseJobOf(this.session.state.whatIf, job);
    return this.#enqueue((base, changes) =>
      withChange(base, changes, { kind: "delay", job: train, time: rounded(delayOf(changes, train) + time) }),
    );
  }

  /** Replaces the change of the same kind and subject. Its job is one of the base instance. */
  make(change: Change): Promise<void> {
    return this.#enqueue((base, changes) => withChange(base, changes, change));
  }

  takeBack(change: Change): Promise<void> {
    return this.#enqueue((_, changes) => without(changes, change));
  }

  takeAllBack(): Promise<void> {
    return this.#enqueue(() => []);
  }

  selectSection(section: number | null): void {
    this.session.store.update({ selectedSection: section });
  }

  showPhase(phase: Phase): void {
    this.session.change({ phase });
  }

  #enqueue(edit: (base: Instance, changes: readonly Change[]) => Change[]): Promise<void> {
    const { session } = this;
    const base = baseOf(session.state);
    return (this.#queue = this.#queue.then(async () => {
      if (!base?.line || base !== baseOf(session.state) || session.state.challenge) return;
      const present = session.state.whatIf?.changes ?? [];
      const changes = edit(base, present);
      if (JSON.stringify(changes) === JSON.stringify(present)) return;
      await session.attempt("Could not make the change", () => this.#apply(base, changes));
    }));
  }

  async #apply(base: Instance, changes: readonly Change[]): Promise<void> {
    const { session, solving } = this;
    if (!session.state.shown) return;
    solving.abandon();
    const from = stepOf(session.state);
    const to = from && (await this.#stepAfter(from, base, changes));
    if (!to || session.state.work !== from.work) return;
    // The user may have started a run in the meantime.
    solving.abandon();
    const { state } = session;
    session.store.update({ ...stateAtStep(state, afterEdit(state.edits, from, to)), problem: null });
    if (to.whatIf) void solving.improve();
    else solving.showRun(to.shown);
  }

  async #stepAfter(from: Step, base: Instance, changes: readonly Change[]): Promise<Step | null> {
    const { engine } = this.session;
    const { starts, objective } = from.shown.schedule;
    const known = from.traffic?.schedule === from.shown.schedule ? from.traffic.traffic : null;
    const baseline = from.whatIf?.baseline ?? {
      run: from.shown,
      traffic: known ?? (await engine.traffic(base, { starts })),
    };
    if (changes.length === 0) {
      const { run, traffic } = baseline;
      const work = { ...from.work, instance: base };
      return { work, whatIf: null, shown: run, runs: [run], traffic: { schedule: run.schedule, traffic } };
    }
    const { instance, baseJobs, schedule } = await engine.whatIf(base, changes, {
      objective,
      from: { changes: from.whatIf?.changes ?? [], starts },
    });
    const search = this.solving.searchAfter(from.shown);
    if (!schedule || !search) return null;
    return {
      work: { ...from.work, instance },
      whatIf: variationOf({ base, changes, baseJobs, baseline }),
      shown: { ...restoredRun(search.name, schedule), status: "running" },
      runs: [],
      traffic: instance.line ? { schedule, traffic: await engine.traffic(instance, schedule) } : null,
    };
  }
}
