/** Passes a GTFS feed through a worker, which keeps only what it is asked for. */

import type { EngineWorker } from "./engine_worker.ts";
import { InputError } from "./errors.ts";
import { tablesOf, transcoder } from "./files/feed_tables.ts";
import type { Corridor, FeedFile, FeedLineOptions, FeedOptions, FeedRoute } from "./types.ts";
import type { WorkerPool } from "./worker_pool.ts";

/** Railways come first. */
const MODES = ["rail", "metro", "tram", "funicular"];

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

async function passThrough(worker: EngineWorker, files: readonly FeedFile[], options: FeedLineOptions): Promise<void> {
  const { routes = [], date, encoding, signal, onProgress } = options;
  const tables = await tablesOf(files);
  // After an abort the worker is someone else's.
  signal?.throwIfAborted();
  const names = await worker.call("startFeed", { tables: [...tables.keys()], routes, date, today: today() });
  const wanted = names.flatMap((name) => tables.get(name) ?? []);
  const total = wanted.reduce((sum, { storedSize }) => sum + storedSize, 0);
  let done = 0;
  let pushing: Promise<unknown> = Promise.resolve();
  /** The next piece is unpacked while the worker reads this one. */
  async function push(piece: Uint8Array, isLast: boolean): Promise<void> {
    await pushing;
    signal?.throwIfAborted();
    pushing = worker.call("pushFeed", { piece, isLast });
    pushing.catch(() => undefined);
  }
  for (const table of wanted) {
    const inUtf8 = transcoder(encoding);
    for await (const { bytes, share } of table.pieces()) {
      await push(inUtf8(bytes), false);
      onProgress?.((done += share) / total);
    }
    await push(new Uint8Array(), true);
  }
  await pushing;
  signal?.throwIfAborted();
}

export async function feedRoutes(
  pool: WorkerPool,
  files: readonly FeedFile[],
  { signal, onProgress, encoding }: FeedOptions,
): Promise<FeedRoute[]> {
  const routes = await pool.use(async (worker) => {
    await passThrough(worker, files, { signal, onProgress, encoding });
    return worker.call("feedRoutes", null);
  }, signal);
  const rank = ({ mode }: FeedRoute): number => (MODES.includes(mode) ? MODES.indexOf(mode) : MODES.length);
  const { compare } = new Intl.Collator("en", { numeric: true });
  return routes.sort((a, b) => rank(a) - rank(b) || compare(a.name, b.name) || compare(a.description, b.description));
}

/** `chosen` is the index of the one that `instance` names. */
export async function feedCorridors(
  pool: WorkerPool,
  files: readonly FeedFile[],
  options: FeedLineOptions & { instance?: string | undefined },
): Promise<{ corridors: Corridor[]; chosen: number }> {
  if (!options.routes?.length)
    throw new InputError("This is a GTFS feed; choose one or more of its routes, and a date.");
  return pool.use(async (worker) => {
    await passThrough(worker, files, options);
    return worker.call("feedCorridors", { choice: options.instance });
  }, options.signal);
}
