/** The part of the Web Storage API that the page uses. Any of it may throw. */
export type KeyValues = Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

/** Reaching for a browser's storage throws where it is blocked, so it is reached for at each use. */
export type StorageAccess = () => KeyValues | null;

export interface Storages {
  /** Shared by all tabs, and kept between visits. */
  readonly lasting: StorageAccess;
  /** This tab's own. */
  readonly tab: StorageAccess;
}

export const NO_STORAGES: Storages = { lasting: () => null, tab: () => null };

export interface Shelved<Value> {
  readonly id: string;
  readonly savedAt: number;
  readonly value: Value;
}

const VERSION = 1;

/**
 * The newest few records of one kind. Each has a key of its own and there is no index, so tabs cannot overwrite each
 * other's. Records of another version are left alone. No method throws.
 */
export class Shelf<Value> {
  constructor(
    private readonly access: StorageAccess,
    private readonly prefix: string,
    private readonly capacity: number,
    private readonly isValue: (value: unknown) => value is Value,
  ) {}

  get(id: string): Shelved<Value> | null {
    return this.#use(null, (storage) => {
      const { version, savedAt, value } = JSON.parse(storage.getItem(this.prefix + id) ?? "{}") as Record<
        string,
        unknown
      >;
      return version === VERSION && typeof savedAt === "number" && this.isValue(value) ? { id, savedAt, value } : null;
    });
  }

  /** Newest first. */
  list(): Shelved<Value>[] {
    const keys = this.#use([], (storage) => Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? ""));
    return keys
      .flatMap((key) => (key.startsWith(this.prefix) && this.get(key.slice(this.prefix.length))) || [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Null if the storage is full or blocked. Older records are not given up for one that may never fit. */
  put(id: string, value: Value): Shelved<Value> | null {
    return this.#use(null, (storage) => {
      const isNew = storage.getItem(this.prefix + id) === null;
      const savedAt = Date.now();
      storage.setItem(this.prefix + id, JSON.stringify({ version: VERSION, savedAt, value }));
      const others = isNew ? this.list().filter((record) => record.id !== id) : [];
      for (const old of others.slice(this.capacity - 1)) this.remove(old.id);
      return { id, savedAt, value };
    });
  }

  remove(id: string): void {
    this.#use(undefined, (storage) => storage.removeItem(this.prefix + id));
  }

  #use<Result>(fallback: Result, action: (storage: KeyValues) => Result): Result {
    try {
      const storage = this.access();
      return storage ? action(storage) : fallback;
    } catch {
      return fallback;
    }
  }
}
