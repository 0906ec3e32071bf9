import type { Instance } from "../../../bindings/api/types.ts";
import { vocabularyOf } from "../../../bindings/output/chart/vocabulary.ts";
import { inWordsOf } from "../wording/algorithm_wording.ts";
import { Latest } from "../latest.ts";
import type { Navigation } from "./navigation.ts";
import { OneAtATime } from "../one_at_a_time.ts";
import type { Recents } from "./recents.ts";
import { RunRecorder } from "../solving/runs.ts";
import type { Session } from "../session.ts";
import type { Solving } from "../solving/solving.ts";
import { starterSource, type StarterKind } from "../sources.ts";
import { baseOf, defaultObjective, findAlgorithm, hasDueDates, INITIAL_STATE } from "../state.ts";
import type { Editing, Settings, State, Work } from "../state.ts";

/** How long a search may take before the chart follows a change. It then goes on in view. */
const FIRST_LOOK_SECONDS = 0.05;

function newEditing(isNew: boolean): Editing {
  return { id: Date.now().toString(36) + Math.random().toString(36).slice(2, 6), isNew };
}

function settingsAfter({ settings, work }: State, instance: Instance): Settings {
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
    private readonly session: Session,
    private readonly navigation: Navigation,
    private readonly solving: Solving,
    private readonly recents: Recents,
  ) {}

  openEditor(): void {
    const { work } = this.session.state;
    const editing = this.#closed?.instance === work?.instance ? this.#closed?.editing : undefined;
    this.session.store.update({ editing: editing ?? newEditing(false), comparison: null });
  }

  async startNew(kind: StarterKind): Promise<void> {
    const source = starterSource(kind);
    const editing = newEditing(true);
    await this.navigation.chooseMode("solve");
    await this.navigation.open({
      ...source,
      load: async (engine, signal) => ({ ...(await source.load(engine, signal)), editing }),
    });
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
    if (await this.#show({ instance, example: null, format: null, notices })) this.session.history.remember();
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
    const { mode, display, places, arrival, catalogue, editing, draft, phase, opening, doubt } = state;
    session.store.update({
      ...INITIAL_STATE,
      ...{ mode, display, places, arrival, catalogue, editing, draft, opening, doubt },
      phase: instance.line ? phase : "after",
      algorithms: inWordsOf(instance, catalogue),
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
