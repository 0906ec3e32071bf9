import type { FeedFile } from "../types.ts";
import { isZip } from "./signatures.ts";

async function isZipped({ content }: FeedFile): Promise<boolean> {
  if (typeof content === "string") return false;
  return isZip(content instanceof Blob ? new Uint8Array(await content.slice(0, 4).arrayBuffer()) : content);
}

/** Whether the files are a GTFS feed, by the names of its tables. The code for feeds is loaded only if they may be. */
export async function isFeed(files: readonly FeedFile[]): Promise<boolean> {
  const mayBe =
    files.some(({ name }) => /(stop_times|trips)\.\w+$/i.test(name)) ||
    (await Promise.all(files.map(isZipped))).includes(true);
  return mayBe && (await (await import("./feed_tables.ts")).feedsAmong(files)).length > 0;
}
