import type { Duetime, Instance } from "../../bindings/api/types.ts";
import { OneAtATime } from "../app/async/one_at_a_time.ts";
import { Store } from "../app/async/store.ts";
import { Shelf, type Storages } from "../app/browser/shelf.ts";
import type { OpeningState } from "../opening/state.ts";
import { draftSize, Fault, isDraft, rowsOf, type Cell, type Draft, type GridDraft, type SheetName } from "./draft.ts";
import { draftOf, gridOf, isSameInstance, readDraft, textOf } from "./forms.ts";
import { layoutOf } from "./grid/columns.ts";
import { addRow, clipboardCells, pasteCells, setCell, type GridEdit } from "./grid/grid_edits.ts";
import { withAllMachines } from "./grid/places.ts";
import type { Revising } from "./revising.ts";
import { blankShopGrid } from "./shop/shop_grid.ts";
import type { Editing, EditingState } from "./state.ts";
import { UndoStack } from "./undo_stack.ts";

/** A browser's text field becomes slow beyond this. */
const MOST_ROWS_AS_TEXT = 20_000;
/** Storing a larger draft at each key would be felt. Its last good instance is still in the history. */
const MOST_ROWS_KEPT = 20_000;
const DRAFTS_KEPT = 5;
const HOME: Cell = { sheet: "jobs", row: 0, key: "place" };

export type Tab = SheetName | "text";

interface Step {
  readonly draft: Draft;
  /** Where the change was made, which undoing it leads back to. */
  readonly cursor: Cell;
}

export interface EditorState extends Step {
  readonly fault: Fault | null;
  /** What the user should know about the last command. */
  readonly remark: string | null;
  /** False if a reload would lose what the chart does not show. */
  readonly isKept: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** What the editor needs of the page. */
interface Host {
  readonly engine: Duetime;
  readonly storages: Storages;
  readonly revising: Revising;
  readonly current: EditingState & OpeningState;
}

/** The draft, its undo steps, and the engine's verdict on it. Whenever the draft is good, the chart shows it. */
export class Editor {
  static readonly #open = new WeakMap<Editing, Promise<Editor>>();

  readonly #store: Store<EditorState>;
  readonly #steps: UndoStack<Step>;
  readonly #checking = new OneAtATime();
  /** The instance on the screen, and the one that is on its way there. Any other comes from elsewhere. */
  #shown: Instance;
  #coming: Instance | null = null;
  #following: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The same instance in the other form, with its empty rows or its comments, until something is typed. */
  #twin: Draft | null = null;

  /** The same editor for as long as the stay lasts, also while another mode is on the screen. */
  static of(host: Host, editing: Editing, instance: Instance): Promise<Editor> {
    const editor = Editor.#open.get(editing) ?? Editor.#start(host, editing, instance);
    Editor.#open.set(editing, editor);
    editor.catch(() => Editor.#open.delete(editing));
    return editor;
  }

  static async #start(host: Host, editing: Editing, instance: Instance): Promise<Editor> {
    const drafts = new Shelf(host.storages.tab, "duetime.draft.", DRAFTS_KEPT, isDraft);
    const kept = drafts.get(editing.id)?.value;
    const isBlank = editing.isNew && instance.line?.inferred !== false;
    const draft = kept ?? (await (isBlank ? blankShopGrid : draftOf)(host.engine, instance));
    const editor = new Editor(host, editing, drafts, instance, { draft, cursor: HOME });
    if (kept) editor.#checkSoon();
    return editor;
  }

  private constructor(
    private readonly host: Host,
    private readonly editing: Editing,
    private readonly drafts: Shelf<Draft>,
    instance: Instance,
    first: Step,
  ) {
    this.#steps = new UndoStack(first);
    this.#store = new Store({
      ...first,
      fault: null,
      remark: null,
      isKept: true,
      canUndo: false,
      canRedo: false,
    } as EditorState);
    this.#shown = instance;
  }

  get state(): EditorState {
    return this.#store.value;
  }

  subscribe(listener: (state: EditorState) => void): () => void {
    return this.#store.subscribe(listener);
  }

  /** Takes in a change that was made elsewhere, such as a train dragged in the diagram. */
  follow(instance: Instance): void {
    const isOurs = instance === this.#shown || instance === this.#coming;
    this.#shown = instance;
    if (!isOurs) this.#following = this.#takeIn(instance);
    else if (this.state.fault) this.host.revising.noteDraft();
  }

  moveTo(cursor: Cell): void {
    this.#store.update({ cursor });
  }

  rename(name: string): void {
    if (this.#grid) this.#change({ ...this.#grid, name }, this.state.cursor, "name");
  }

  type(cell: Cell, text: string): void {
    if (this.#grid) this.#change(setCell(this.#grid, cell, text), cell, JSON.stringify(cell));
  }

  typeText(text: string): void {
    this.#change({ form: "text", text }, HOME, "text");
  }

  apply(edit: GridEdit): void {
    const edited = this.#grid && edit(this.#grid, this.state.cursor);
    if (edited) this.#change(edited.draft, edited.cursor);
  }

  /** Goes to the next row, and makes one after the last. */
  advance(key: string): void {
    const { sheet, row } = this.state.cursor;
    if (this.#grid && row + 1 === rowsOf(this.#grid, sheet).length) this.apply(addRow);
    this.moveTo({ sheet, row: row + 1, key });
  }

  /** Cells go in at the cursor. A whole table with its headings, pasted into the first row, replaces everything. */
  async paste(text: string, shownKeys: readonly string[]): Promise<void> {
    const { cursor } = this.state;
    const cells = clipboardCells(text);
    const mayBeTable = cursor.sheet === "jobs" && cursor.row === 0 && cells[0].length > 2;
    const table = mayBeTable ? await this.host.engine.read(text).catch(() => null) : null;
    const grid = table && /table/i.test(table.format) ? await gridOf(this.host.engine, table.instance) : null;
    if (this.#grid && table && grid) {
      const extent = (this.#grid.calendar ?? this.#grid.setups) ? ", with its machines, setups and calendar" : "";
      this.#change({ ...grid, name: this.#grid.name }, HOME);
      this.#store.update({ remark: [`The pasted table replaced the grid${extent}.`, ...table.notices].join(" ") });
    } else {
      this.moveTo(cursor);
      this.apply(pasteCells(cells, shownKeys));
    }
  }

  step(direction: -1 | 1): void {
    if (!this.#steps.canStep(direction)) return;
    const undone = this.#steps.current;
    this.#steps.step(direction);
    this.#twin = null;
    this.#publish((direction < 0 ? undone : this.#steps.current).cursor);
  }

  async showTab(tab: Tab): Promise<void> {
    if ((tab === "text") !== (this.state.draft.form === "text")) await this.#changeForm();
    if (tab === "text" || !this.#grid) return;
    // Machines that were only mentioned are listed when their sheet is opened, and work centres followed when it is left.
    const all = [tab, this.state.cursor.sheet].includes("places") ? withAllMachines(this.#grid) : this.#grid;
    const draft = rowsOf(all, tab).length > 0 ? all : { ...all, [tab]: [{}] };
    const [{ key }] = layoutOf(draft, tab).columns;
    this.#steps.replace({ ...this.#steps.current, draft });
    this.#store.update({ draft, cursor: tab === "jobs" ? HOME : { sheet: tab, row: 0, key } });
  }

  /** Resolves when all that was typed has been judged, and the chart shows it if it is good. */
  async settled(): Promise<void> {
    await this.#following;
    if (this.#timer !== undefined) this.#checkNow();
    return this.#checking.settled();
  }

  get #grid(): GridDraft | null {
    const { draft } = this.state;
    return draft.form === "grid" ? draft : null;
  }

  async #takeIn(instance: Instance): Promise<void> {
    const draft = await draftOf(this.host.engine, instance).catch(() => null);
    if (draft && this.#shown === instance) this.#change(draft, this.state.cursor);
  }

  async #changeForm(): Promise<void> {
    await this.settled();
    const { draft, fault } = this.state;
    const { engine, current } = this.host;
    const instance = current.work?.instance;
    if (!instance) return;
    if (draft.form === "grid" && draftSize(draft) > MOST_ROWS_AS_TEXT) {
      return this.#store.update({ remark: "This instance is too large to edit as text. Export writes it to a file." });
    }
    const other = this.#twin ?? (await (draft.form === "text" ? gridOf : textOf)(engine, instance).catch(() => null));
    if (this.state.draft !== draft) return;
    if (!other) {
      const remark = "A timetable has no cells for closures, begun runs or notes, so this line is edited as text.";
      return this.#store.update({ remark: draft.form === "text" && instance.line?.inferred === false ? remark : null });
    }
    if (fault) {
      this.#change(other, HOME);
      this.#store.update({ remark: "This is the last version without an error. Undo brings back what you typed." });
    } else {
      this.#twin = draft;
      this.#steps.replace({ ...this.#steps.current, draft: other });
      this.#store.update({ draft: other, cursor: HOME, remark: null });
    }
  }

  #change(draft: Draft, cursor: Cell, topic: string | null = null): void {
    // Each step holds a list of all rows.
    const mostSteps = Math.max(10, Math.min(500, Math.round(1e7 / (draftSize(draft) + 1))));
    this.#steps.push({ draft, cursor }, topic, mostSteps);
    this.#twin = null;
    this.#publish(cursor);
  }

  #publish(wanted: Cell): void {
    const { draft } = this.#steps.current;
    const rows = draft.form === "grid" ? rowsOf(draft, wanted.sheet).length : 0;
    const cursor = rows === 0 ? HOME : { ...wanted, row: Math.min(wanted.row, rows - 1) };
    const isKept = draftSize(draft) <= MOST_ROWS_KEPT && this.drafts.put(this.editing.id, draft) !== null;
    // After a reload, an older draft would undo the newer work that the history holds.
    if (!isKept) this.drafts.remove(this.editing.id);
    this.#store.update({
      draft,
      cursor,
      isKept,
      remark: null,
      canUndo: this.#steps.canStep(-1),
      canRedo: this.#steps.canStep(1),
    });
    this.host.revising.noteDraft();
    this.#checkSoon();
  }

  /** The larger the instance, the longer a pause in the typing must be. */
  #checkSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#checkNow(), Math.min(1500, 150 + draftSize(this.state.draft) / 200));
  }

  #checkNow(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#checking.request(() => this.#check());
  }

  async #check(): Promise<void> {
    const { host } = this;
    const { draft } = this.state;
    try {
      const { instance, notices } = await readDraft(host.engine, draft, host.current.work?.instance.name ?? "");
      const { work, editing } = host.current;
      this.#store.update({ fault: null });
      if (editing !== this.editing || !work || isSameInstance(instance, work.instance)) return;
      this.#coming = instance;
      await host.revising.showEdited(instance, notices);
      if (host.current.work?.instance === instance) this.#shown = instance;
      this.#coming = null;
    } catch (error) {
      // The rows may have moved since, and a newer check is then on its way.
      if (this.state.draft !== draft && this.#timer !== undefined) return;
      this.#store.update({
        fault: error instanceof Fault ? error : new Fault(error instanceof Error ? error.message : String(error)),
      });
    }
  }
}
