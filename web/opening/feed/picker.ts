import type { Corridor, Duetime, FeedOptions, FeedRoute } from "../../../bindings/api/types.ts";
import { Latest } from "../../app/async/latest.ts";
import { Store } from "../../app/async/store.ts";
import type { Source } from "../sources.ts";
import { workOf } from "../state.ts";
import type { FeedOffer } from "./offer.ts";

export interface PickerState {
  /** Null until they are read. */
  readonly routes: readonly FeedRoute[] | null;
  readonly chosen: readonly FeedRoute[];
  /** The user's own, if there is one. */
  readonly date: string | null;
  /** Of the chosen routes, where they branch. */
  readonly corridors: readonly Corridor[] | null;
  /** How much has been read, while the feed is being read. */
  readonly progress: number | null;
  readonly problem: string | null;
}

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Finds the routes that have every word of a query, whatever its case and accents. */
export function searchIn(routes: readonly FeedRoute[]): (query: string) => FeedRoute[] {
  const texts = routes.map(({ id, name, description, agency, mode }) =>
    plain([name, description, agency, mode, id].join(" ")),
  );
  return (query) => {
    const words = plain(query).split(/\s+/);
    return routes.filter((_, at) => words.every((word) => texts[at].includes(word)));
  };
}

export function dateOf({ date, chosen }: PickerState): string {
  return date ?? chosen.at(0)?.usualDate ?? "";
}

/** The way from a feed to one of its lines. It keeps what was chosen, for the user who comes back for another day. */
export class FeedPicker extends Store<PickerState> {
  readonly #reading = new Latest();

  constructor(
    private readonly engine: Duetime,
    readonly offer: FeedOffer,
    private readonly onopen: (source: Source) => void,
  ) {
    super({ routes: null, chosen: [], date: null, corridors: null, progress: null, problem: null });
  }

  async listRoutes(): Promise<void> {
    if (this.value.routes) return;
    const routes = await this.#read((options) => this.engine.feedRoutes(this.offer.files, options));
    if (routes) this.update({ routes, chosen: routes.length === 1 ? routes : [] });
  }

  choose(routes: readonly FeedRoute[], isChosen: boolean): void {
    const others = this.value.chosen.filter((route) => !routes.includes(route));
    this.update({ chosen: isChosen ? [...others, ...routes] : others, problem: null });
  }

  chooseDate(date: string): void {
    this.update({ date, problem: null });
  }

  /** Opens the line at once, unless it has several corridors. */
  async readLine(): Promise<void> {
    const line = { routes: this.value.chosen.map(({ id }) => id), date: dateOf(this.value) };
    const corridors = await this.#read((options) =>
      this.engine.feedCorridors(this.offer.files, { ...line, ...options }),
    );
    if (corridors?.length === 1) this.open(corridors[0]);
    else if (corridors) this.update({ corridors });
  }

  open({ name, instance, format, notices }: Corridor): void {
    const work = workOf(instance, { format, notices, feed: this.offer });
    this.onopen({ label: name, load: () => Promise.resolve({ work }) });
  }

  leaveCorridors(): void {
    this.update({ corridors: null });
  }

  cancel(): void {
    this.#reading.cancel();
    this.update({ progress: null });
  }

  async #read<Value>(action: (options: FeedOptions) => Promise<Value>): Promise<Value | null> {
    const signal = this.#reading.start();
    const show = (changes: Partial<PickerState>): void => void (signal.aborted || this.update(changes));
    show({ progress: 0, problem: null });
    try {
      return await action({ signal, onProgress: (progress) => show({ progress }) });
    } catch (error) {
      show({ problem: error instanceof Error ? error.message : String(error) });
      return null;
    } finally {
      show({ progress: null });
    }
  }
}
