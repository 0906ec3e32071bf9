import type { Instance } from "../../bindings/api/types.ts";
import { hasDueDates } from "../../bindings/output/wording/phrases.ts";
import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import { Latest } from "../app/async/latest.ts";
import { OneAtATime } from "../app/async/one_at_a_time.ts";
import type { Session } from "../app/session.ts";
import type { Whereabouts } from "../app/whereabouts.ts";
import type { CompareState } from "../compare/state.ts";
import type { Recents } from "../opening/recents.ts";
import { workOf, type Work } from "../opening/state.ts";
import { baseOf, type RailwayState } from "../railway/state.ts";
import { RunRecorder } from "../solve/runs.ts";
import { defaultObjective } from "../../bindings/output/wording/objectives.ts";
import { findAlgorithm, type Settings } from "../solve/settings.ts";
import type { Solving } from "../solve/solving.ts";
import type { SolveState } from "../solve/state.ts";
import { algorithmsFor } from "../solve/wording.ts";
import { newEditing, type Editing, type EditingState } from "./state.ts";

type Parts = EditingState & SolveState & RailwayState & Whereabouts & CompareState;

/** How long a search may take before the chart follows a change. It then goes on in view. */
const FIRST_LOOK_SECONDS = 0.05;

function settingsAfter({ settings, work }: SolveState, instance: Instance): Settings {
  const keepsObjective = work && hasDueDates(work.instance) === hasDueDates(instance);
  return {
    ...settings,
    objective: keepsObjective ? settings.objective : defaultObjective(instance),
    view: settings.view === "line" && !instance.line ? "machine" : settings.view,
  };
}

/** Changes to the instance itself, by the editor or the slider for due dates. The chart follows them without a gap. */
export class Revising {
  readonly #showing = new Latest();
  readonly #dating = new OneAtATime();
  /** The editor goes on where it was closed, with its undo steps, while the instance stays the same. */
  #closed: { readonly editing: Editing; readonly instance: Instance } | null = null;

  constructor(
    private readonly session: Session<Parts>,
    private readonly solving: Solving,
    private readonly recents: Recents,
    /** What the other features are reset to when the instance changes. */
    private readonly fresh: Partial<Parts>,
  ) {}

  openEditor(): void {
    const { work } = this.session.state;
    const editing = this.#closed?.instance === work?.instance ? this.#closed?.editing : undefined;
    this.session.store.update({ editing: editing ?? newEditing(false), comparison: null });
  }

  closeEditor(): void {
    const { editing, work } = this.session.state;
    this.#closed = editing && work && { editing, instance: work.instance };
    this.session.change({ editing: null, draft: null });
  }

  /** The first change makes an entry in the history, so that Back leads to the instance as it was. */
  noteDraft(): void {
    const { state, store, history } = this.session;
    if (!state.editing || state.draft) return;
    store.update({ draft: state.editing.id });
    if (state.editing.isNew) history.remember();
    else history.addEntry();
  }

  /** Resolves when the chart shows it. */
  async showEdited(instance: Instance, notices: readonly string[]): Promise<void> {
    if (await this.#show(workOf(instance, { notices }))) this.session.history.remember();
  }

  /** Gives every job a due date, or with null takes them away again. */
  chooseDueFactor(factor: number | null): Promise<void> {
    this.#dating.request(() => this.#date(factor));
    return this.#dating.settled();
  }

  async #date(factor: number | null): Promise<void> {
    const { session } = this;
    const { work } = session.state;
    if (!work) return;
    const undated = work.dating?.undated ?? work;
    const revised = factor === null ? undated : await this.#withDueDates(undated, factor);
    await session.history.flush();
    if (!revised || session.state.work !== work || !(await this.#show(revised))) return;
    if (work.dating) session.history.remember();
    else session.history.addEntry();
  }

  async #withDueDates(undated: Work, factor: number): Promise<Work | null> {
    const { session } = this;
    const instance = await session.attempt(`Could not give the ${vocabularyOf(undated.instance).job}s due dates`, () =>
      session.engine.adjust(undated.instance, { dueFactor: factor }),
    );
    const notices = undated.notices.filter((notice) => !/no due dates/i.test(notice));
    const format = undated.format?.replace(/,? no due dates/i, "") ?? null;
    return instance && { ...undated, instance, example: null, format, notices, dating: { undated, factor } };
  }

  /** The old chart stays until the new instance has a schedule. False if the user has turned to other work by then. */
  async #show(work: Work): Promise<boolean> {
    const { session, solving } = this;
    const signal = this.#showing.start();
    const before = session.state;
    const { instance } = work;
    const { algorithm, objective, seed } = settingsAfter(before, instance);
    const { anytime, defaultSeconds } = findAlgorithm(before.algorithms, algorithm) ?? {};
    solving.abandon();
    const seconds = defaultSeconds ? FIRST_LOOK_SECONDS : undefined;
    const first = await session.engine
      .solve(instance, { algorithm, objective, seconds, seed: seed ?? undefined, workers: 1, signal })
      // Solving again, below, reports the cause.
      .catch(() => null);
    const { state } = session;
    if (signal.aborted || baseOf(state) !== baseOf(before)) return false;

    solving.abandon();
    const shown = first && new RunRecorder(algorithm, null).record(first, first.seconds);
    const isFinal = shown && (first.status === "finished" || first.optimal);
    const { mode, catalogue, phase } = state;
    session.store.update({
      ...this.fresh,
      phase: instance.line ? phase : "after",
      algorithms: algorithmsFor(instance, catalogue, algorithm),
      settings: settingsAfter(state, instance),
      work,
      shown,
      runs: isFinal ? [shown] : [],
    });
    this.recents.keep(instance, { isRevision: true });
    if (!isFinal && mode === "solve") void (anytime && shown ? solving.improve() : solving.solve());
    return true;
  }
}
