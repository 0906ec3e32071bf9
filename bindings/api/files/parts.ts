import { InputError } from "../errors.ts";
import { checkInputSize } from "../limits.ts";
import type { FeedFile, InputFile, ReadOptions } from "../types.ts";
import { isFeed } from "./is_feed.ts";
import type { Parts } from "./remarks.ts";
import { isGzip, isOldOffice, isZip, startsWith } from "./signatures.ts";

const UNREADABLE: readonly [signature: readonly number[], message: string][] = [
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "This is a PDF. Copy its table into a spreadsheet, or paste it as text."],
  [[0x37, 0x7a, 0xbc, 0xaf], "This is a 7z archive; Duetime opens zip and gzip. Unpack it first."],
  [[0xfd, 0x37, 0x7a, 0x58], "This is an xz archive; Duetime opens zip and gzip. Unpack it first."],
];

/** Refuses files that are too large before it reads any. */
export async function inMemory(files: readonly FeedFile[]): Promise<InputFile[]> {
  checkInputSize(
    files.reduce((size, { content }) => size + (content instanceof Blob ? content.size : content.length), 0),
  );
  return Promise.all(
    files.map(async ({ name, content }) => ({
      name,
      content: content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content,
    })),
  );
}

/** The texts that the files hold. The code for archives and workbooks is loaded only when one comes. */
export async function partsOf(files: readonly InputFile[], hidden?: ReadOptions["hidden"]): Promise<Parts> {
  const contents = files.map(({ content }) => content).filter((content) => typeof content !== "string");
  const refusal = UNREADABLE.find(([signature]) => contents.some((bytes) => startsWith(bytes, signature)));
  if (refusal) throw new InputError(refusal[1]);
  if (!contents.some((bytes) => isGzip(bytes) || isZip(bytes) || isOldOffice(bytes))) return { files, remarks: [] };
  const parts = await (await import("./archives.ts")).unpackAll(files, hidden);
  if (await isFeed(parts.files))
    throw new InputError("A GTFS feed lies in an archive inside this one. Unpack the outer one.");
  return parts;
}
