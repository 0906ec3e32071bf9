import { decisionsOf } from "../../bindings/api/decisions.ts";
import type { Change, Decisions, Instance, Variant } from "../../bindings/api/types.ts";
import type { Phase } from "../../bindings/output/chart/line/scene.ts";
import { rounded } from "../../bindings/output/wording/format.ts";
import { isRailway } from "../../bindings/output/wording/vocabulary.ts";
import type { Session } from "../app/session.ts";
import type { ChallengeState } from "../classroom/challenge/challenge.ts";
import { restoredRun, type Run } from "../solve/runs.ts";
import type { Solving } from "../solve/solving.ts";
import { afterEdit, stepOf, type Step } from "../undo/edits.ts";
import { stateAtStep, type Undoable } from "../undo/undoing.ts";
import { baseOf } from "../railway/state.ts";
import { delayOf, withChange, withOtherStation, withOtherTracks, without } from "./changes.ts";
import { isDisturbance, nextRunOf, nowAt, whenKnown, withDelay, withoutIdleNows } from "./disturbances.ts";
import { LineMender } from "./line_mender.ts";
import { baseJobOf, variationOf, type Baseline } from "./variation.ts";

type Edit = (base: Instance, changes: readonly Change[]) => Change[];

/** Whether two lists of a line's changes differ only in delays and closures. */
function onlyDisturbs(before: readonly Change[], after: readonly Change[]): boolean {
  const rest = (changes: readonly Change[]): string =>
    JSON.stringify(changes.filter((one) => one.kind !== "now" && !isDisturbance(one)));
  return rest(before) === rest(after);
}

/**
 * Changes to the instance. Each carries the plan on the screen over to the changed one. A shop's plan is then mended
 * with few moves, and so is a line's after a delay or a closure. After any other change a line's is searched on. The
 * methods resolve with the first answer.
 */
export class WhatIf {
  /** Each change builds on the one before, so none may be skipped. */
  #queue: Promise<unknown> = Promise.resolve();
  readonly #menders = new WeakMap<Baseline, LineMender>();

  constructor(
    private readonly session: Session<Undoable & ChallengeState>,
    private readonly solving: Solving,
  ) {}

  /** Adds to the delay of a job of the instance on the screen. */
  delayBy(job: number, time: number): Promise<void> {
    return this.#delay(job, (given) => rounded(given + time));
  }

  /** Sets how late it starts this operation, which must not have begun. */
  delayAt(job: number, operation: number, time: number): Promise<void> {
    return this.#delay(job, () => time, operation);
  }

  /** Its job or machine is one of the base instance. `plan` is one that is already known for the changed instance. */
  make(change: Change, plan?: Decisions): Promise<void> {
    return this.#attempt((base, changes) => withChange(base, changes, change), plan);
  }

  /** Makes them in one step. It rejects if they are refused, so that a form can say why where they were typed. */
  propose(proposed: readonly Change[]): Promise<void> {
    return this.#enqueue((base, changes) =>
      proposed.reduce<Change[]>((all, one) => withChange(base, all, one), [...changes]),
    );
  }

  /** Gives a section a second track, or takes it away. */
  switchTracks(section: number): Promise<void> {
    this.selectSection(section);
    return this.#attempt((base, changes) => withOtherTracks(base, changes, section));
  }

  /** Gives a station a passing loop, or takes a track away. */
  switchStation(station: number): Promise<void> {
    return this.#attempt((base, changes) => withOtherStation(base, changes, station));
  }

  takeBack(change: Change): Promise<void> {
    // A train may have been delayed at several moments.
    return this.#attempt((_, changes) =>
      change.kind === "delay" && changes.includes(change)
        ? changes.filter((one) => one !== change)
        : without(changes, change),
    );
  }

  takeAllBack(): Promise<void> {
    return this.#attempt(() => []);
  }

  /** Lets a search change all that has not begun, as a step that Undo takes back. */
  async planAfresh(): Promise<void> {
    this.solving.abandon();
    const from = stepOf(this.session.state);
    if (!from) return;
    this.#show(from, { ...from, work: { ...from.work } });
    await this.solving.improve();
  }

  selectSection(section: number | null): void {
    this.session.store.update({ selectedSection: section });
  }

  showPhase(phase: Phase): void {
    this.session.change({ phase });
  }

  /** In Present, the controls are there only when they are asked for. */
  present(isWhatIfPresented: boolean): void {
    this.session.store.update({ isWhatIfPresented });
  }

  #delay(job: number, alter: (given: number) => number, operation?: number): Promise<void> {
    const train = baseJobOf(this.session.state.whatIf, job);
    return this.#attempt((base, changes) => {
      const { work, shown } = this.session.state;
      if (!work || !shown) return [...changes];
      const next = nextRunOf(work.instance, job);
      const run = Math.max(operation ?? next, next);
      const given = run === next ? delayOf(changes, train) : 0;
      const isNews = isRailway(base) && given === 0;
      const now = isNews ? nowAt(work.instance, whenKnown(work.instance, shown.schedule, job, run)) : [];
      return withDelay([...changes, ...now], train, alter(given));
    });
  }

  async #attempt(edit: Edit, plan?: Decisions): Promise<void> {
    const made = this.#enqueue(edit, plan);
    await this.session.attempt("Could not make the change", () => made);
  }

  #enqueue(edit: Edit, plan?: Decisions): Promise<void> {
    const { session } = this;
    const base = baseOf(session.state);
    const made = this.#queue.then(async () => {
      if (!base || base !== baseOf(session.state) || session.state.challenge) return;
      const present = session.state.whatIf?.changes ?? [];
      const edited = edit(base, present);
      const changes = isRailway(base) ? withoutIdleNows(edited) : edited;
      if (JSON.stringify(changes) !== JSON.stringify(present)) await this.#apply(base, changes, plan);
    });
    this.#queue = made.catch(() => null);
    return made;
  }

  async #apply(base: Instance, changes: readonly Change[], plan?: Decisions): Promise<void> {
    const { session, solving } = this;
    if (!session.state.shown) return;
    solving.abandon();
    const from = stepOf(session.state);
    const to = from && (await this.#stepAfter(from, base, changes, plan));
    if (!to || session.state.work !== from.work) return;
    // The user may have started a run in the meantime.
    solving.abandon();
    // A flow shop with another machine is no longer a line.
    if (!to.work.instance.line && session.state.settings.view === "line") solving.chooseView("machine");
    this.#show(from, to);
    if (to.shown.status === "running") void solving.improve();
    else solving.showRun(to.shown);
  }

  #show(from: Step, to: Step): void {
    const { state, store } = this.session;
    store.update({ ...stateAtStep(state, afterEdit(state.edits, from, to)), problem: null });
  }

  async #baselineOf({ whatIf, shown: run, traffic: known }: Step, base: Instance): Promise<Baseline> {
    if (whatIf) return whatIf.baseline;
    if (!isRailway(base)) return { run, traffic: null };
    const isKnown = known?.schedule === run.schedule;
    return { run, traffic: isKnown ? known.traffic : await this.session.engine.traffic(base, run.schedule) };
  }

  #carry(from: Step, base: Instance, baseline: Baseline, changes: readonly Change[], mends: boolean): Promise<Variant> {
    const { engine } = this.session;
    const { schedule } = from.shown;
    const present = from.whatIf?.changes ?? [];
    if (isRailway(base)) {
      const mender = this.#menders.get(baseline) ?? new LineMender(engine, base, baseline.run.schedule);
      this.#menders.set(baseline, mender);
      mender.remember(present, schedule);
      if (mends) return mender.mend(changes, schedule.objective);
    }
    // Mending never moves work back, so the moves of a change that is taken back would outlast it.
    const isFromBaseline = mends && changes.every((change) => present.includes(change));
    return engine.whatIf(base, changes, {
      objective: schedule.objective,
      repair: mends,
      from: isFromBaseline
        ? { changes: [], ...decisionsOf(baseline.run.schedule) }
        : { changes: present, ...decisionsOf(schedule) },
    });
  }

  async #stepAfter(from: Step, base: Instance, changes: readonly Change[], plan?: Decisions): Promise<Step | null> {
    const { engine } = this.session;
    const baseline = await this.#baselineOf(from, base);
    if (changes.length === 0) {
      const { run, traffic } = baseline;
      const work = { ...from.work, instance: base };
      return { work, whatIf: null, shown: run, runs: [run], traffic: traffic && { schedule: run.schedule, traffic } };
    }
    const { objective } = from.shown.schedule;
    const mends = !isRailway(base) || onlyDisturbs(from.whatIf?.changes ?? [], changes);
    const variant = await this.#carry(from, base, baseline, changes, mends);
    const { instance, schedule: carried } = variant;
    const search = this.solving.searchAfter(from.shown);
    if (!carried || !search) return null;
    const known = plan && (await engine.evaluate(instance, plan, { objective }).catch(() => null));
    const schedule = known && known.value < carried.value ? known : carried;
    const status = !mends ? "running" : schedule === carried ? "mended" : "restored";
    const shown: Run = { ...restoredRun(search.name, schedule), status };
    return {
      work: { ...from.work, instance },
      whatIf: variationOf(base, variant, baseline),
      shown,
      runs: mends ? [shown] : [],
      traffic: instance.line ? { schedule, traffic: await engine.traffic(instance, schedule) } : null,
    };
  }
}
