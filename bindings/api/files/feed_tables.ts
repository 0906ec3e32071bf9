/** Finds the tables of a GTFS feed among files, and hands each over in pieces. */

import { InputError } from "../errors.ts";
import type { FeedFile } from "../types.ts";
import { isZip } from "./signatures.ts";
import { filesInZip, piecesOf, type StreamedFile } from "./zip_stream.ts";

const TABLE = /^(.*[/\\])?([a-z_]+)\.(?:txt|csv)$/i;

/** By their names, such as "stops". */
export type FeedTables = ReadonlyMap<string, StreamedFile>;

async function streamedFiles({ name, content }: FeedFile): Promise<StreamedFile[]> {
  const blob = content instanceof Blob ? content : new Blob([content as string | Uint8Array<ArrayBuffer>]);
  if (isZip(new Uint8Array(await blob.slice(0, 4).arrayBuffer()))) return filesInZip(blob);
  return [{ path: name, storedSize: blob.size, pieces: () => piecesOf(blob) }];
}

/** By folder. A lone stop_times.txt is no feed, but may be read as a timetable. */
export async function feedsAmong(files: readonly FeedFile[]): Promise<[folder: string, tables: FeedTables][]> {
  const folders = new Map<string, Map<string, StreamedFile>>();
  for (const given of files) {
    for (const file of await streamedFiles(given)) {
      const [, folder = "", table] = TABLE.exec(file.path) ?? [];
      if (!table) continue;
      const place = file.path === given.name ? folder : `${given.name}/${folder}`;
      folders.set(place, (folders.get(place) ?? new Map()).set(table.toLowerCase(), file));
    }
  }
  return [...folders].filter(([, tables]) => {
    const core = ["stop_times", "trips", "routes", "stops"].filter((name) => tables.has(name));
    return core.length > (tables.has("stop_times") ? 1 : 2);
  });
}

export async function tablesOf(files: readonly FeedFile[]): Promise<FeedTables> {
  const feeds = await feedsAmong(files);
  if (feeds.length === 1) return feeds[0][1];
  if (feeds.length === 0) throw new InputError("This is no GTFS feed, so it has no routes or dates to choose.");
  throw new InputError(`There are ${feeds.length} GTFS feeds here, the first in "${feeds[0][0]}". Open one at a time.`);
}

/** Turns the pieces of one table into UTF-8, where an encoding is given or a byte order mark says UTF-16. */
export function transcoder(encoding: string | undefined): (bytes: Uint8Array) => Uint8Array {
  let decoder: InstanceType<typeof TextDecoder> | null | undefined;
  return (bytes) => {
    if (decoder === undefined && bytes.length > 0) {
      const label = encoding ?? { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
      try {
        decoder = label === undefined ? null : new TextDecoder(label);
      } catch {
        throw new InputError(`There is no encoding "${label?.slice(0, 40)}"; try one such as windows-1250.`);
      }
    }
    return decoder ? new TextEncoder().encode(decoder.decode(bytes, { stream: true })) : bytes;
  };
}
