import type { Duetime } from "../../../bindings/api/types.ts";
import { Latest } from "../../app/async/latest.ts";
import type { EditingState } from "../../editor/state.ts";
import type { Work } from "../../opening/state.ts";
import { makeLink, type Screen } from "../links/shared_link.ts";
import type { Bookmark, History } from "./bookmark.ts";

/** Safari refuses more than 100 writes to the history in 30 seconds. */
const PAUSE_MS = 350;

async function bookmarkOf(
  engine: Duetime,
  work: Work,
  state: Screen & EditingState,
  signal: AbortSignal,
): Promise<Bookmark> {
  const { mode, display, places } = state;
  const solve = await makeLink(engine, work, { ...state, mode: "solve" }, { signal, display });
  const shown = mode === "solve" ? solve : await makeLink(engine, work, state, { signal, display });
  return {
    link: shown.text,
    solveLink: shown === solve ? null : solve.text,
    whereabouts: { mode, display, places },
    example: work.example,
    decisions: solve.leftOut,
    draft: state.draft,
  };
}

/** Keeps the history's current entry in step with the state: at once after a change, and then at a browser's pace. */
export class HistoryKeeper {
  readonly #writing = new Latest();
  /** How the work goes into the history next. The plain address stays plain until the user changes something. */
  #entry: "add" | "replace" | "none" = "none";
  #pause: ReturnType<typeof setTimeout> | undefined;
  #isBehind = false;
  #written = Promise.resolve();

  constructor(
    private readonly engine: Duetime,
    private readonly history: History,
    private readonly state: () => Screen & EditingState,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** The browser went to another entry, which nothing pending may overwrite. */
  arrive(): Bookmark | null {
    this.#writing.cancel();
    this.#isBehind = false;
    this.#entry = "none";
    return this.history.current();
  }

  /** From now on the current entry follows the state. */
  adopt(): void {
    if (this.#entry === "none") this.#entry = "replace";
  }

  /** Completes the current entry, before the state moves on to other work. */
  async flush(): Promise<void> {
    if (this.#isBehind) this.#write();
    await this.#written;
  }

  addEntry(): void {
    // An entry made inside a course page would catch that page's Back button.
    this.#entry = this.state().display === "embedded" ? "replace" : "add";
    this.#write();
  }

  remember(): void {
    if (this.#pause === undefined) this.#write();
    else this.#isBehind = true;
  }

  #write(): void {
    this.#isBehind = false;
    const state = this.state();
    if (!state.work || this.#entry === "none") return;

    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      if (this.#isBehind) this.#write();
    }, PAUSE_MS);

    const signal = this.#writing.start();
    this.#written = bookmarkOf(this.engine, state.work, state, signal).then(
      (bookmark) => {
        if (signal.aborted || this.#entry === "none") return;
        this.history[this.#entry](bookmark);
        this.#entry = "replace";
      },
      (error) => void (signal.aborted || this.onFailure(error)),
    );
  }
}
