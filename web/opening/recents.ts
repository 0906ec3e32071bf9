import type { Duetime, Instance } from "../../bindings/api/types.ts";
import { sizeOf } from "../../bindings/output/wording/phrases.ts";
import { OneAtATime } from "../app/async/one_at_a_time.ts";
import { Shelf, type Shelved, type StorageAccess } from "../app/browser/shelf.ts";

/** Browsers keep this across releases: add fields, and never change what one means. */
export interface Recent {
  readonly name: string;
  readonly size: string;
  /** The fragment of a link to the instance alone. */
  readonly link: string;
}

const CAPACITY = 12;
/** A full shelf then stays within the 5 MB that browsers grant. */
const LONGEST_LINK = 200_000;

function isRecent(value: unknown): value is Recent {
  const { name, size, link } = (value ?? {}) as Partial<Recent>;
  return [name, size, link].every((field) => typeof field === "string");
}

/** The instances that were lately opened or edited in this browser. A link's checksum is the id, so none is there twice. */
export class Recents {
  readonly #shelf: Shelf<Recent>;
  readonly #saving = new OneAtATime();
  /** The record that this tab made of the instance's latest revision. */
  #revision: Shelved<Recent> | null = null;

  constructor(
    private readonly engine: Duetime,
    storage: StorageAccess,
  ) {
    this.#shelf = new Shelf(storage, "duetime.recent.", CAPACITY, isRecent);
  }

  async list(): Promise<Shelved<Recent>[]> {
    await this.#saving.settled();
    return this.#shelf.list();
  }

  forget(id: string): void {
    this.#shelf.remove(id);
  }

  /** Another instance is on the screen, whose revisions must not replace those of the last. */
  startAfresh(): void {
    void this.#saving.settled().then(() => (this.#revision = null));
  }

  /** A revision takes the place of the one before it, but never that of an instance as it was opened. */
  keep(instance: Instance, { isRevision = false } = {}): void {
    if (instance.operations.job.length > LONGEST_LINK) return;
    this.#saving.request(async () => {
      const link = await this.engine.link(instance).catch(() => null);
      if (link === null || link.length > LONGEST_LINK) return;
      const id = link.slice(link.lastIndexOf(".") + 1);
      const wasThere = this.#shelf.get(id) !== null;
      const earlier = this.#revision;
      // Another tab that has opened it since has made it its own.
      const isOurs = earlier && this.#shelf.get(earlier.id)?.savedAt === earlier.savedAt;
      const replaces = isRevision && isOurs;
      if (replaces) this.#shelf.remove(earlier.id);
      const saved = this.#shelf.put(id, { name: instance.name, size: sizeOf(instance), link });
      if (replaces && !saved) this.#revision = this.#shelf.put(earlier.id, earlier.value);
      else this.#revision = isRevision && (!wasThere || id === earlier?.id) ? saved : null;
    });
  }
}
