/** Unpacks gzip and zip piece by piece, to stop at the size limit and not after it. */

import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError } from "../errors.ts";
import { checkInputSize } from "../limits.ts";
import type { InputFile, ReadOptions } from "../types.ts";
import { crc32, feed, joined } from "./bytes.ts";
import type { Parts, Remarks } from "./remarks.ts";
import { isGzip, isOldOffice, isZip } from "./signatures.ts";
import { partsOfSheets, type Entries, type Sheet } from "./sheet.ts";

const DEEPEST = 3;
const MOST_FILES = 10_000;
const DIRECTORY_RECORD = 0x02014b50;
/** Folders, and what macOS and Excel leave beside the files. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^/.][^/]*$|~\$)/;

/** The library neither checks nor tells them. Each stands 16 bytes into a record of the zip file's directory. */
function listedChecksums(zip: Uint8Array): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const checksums = new Set<number>();
  for (let at = zip.length - 20; at >= 0 && checksums.size <= MOST_FILES; at--) {
    if (view.getUint32(at, true) === DIRECTORY_RECORD) checksums.add(view.getUint32(at + 16, true));
  }
  return checksums;
}

class Unpacker {
  #size = 0;
  #fileCount = 0;
  readonly remarks: Remarks[] = [];

  constructor(readonly hidden: ReadOptions["hidden"]) {}

  async unpack({ name, content }: InputFile, depth: number): Promise<InputFile[]> {
    if (typeof content !== "string" && isOldOffice(content)) {
      return this.#sheets(name, (await import("./ods_and_xls.ts")).xlsSheets(content));
    }
    if (typeof content === "string" || !(isGzip(content) || isZip(content))) return [{ name, content }];
    if (depth === DEEPEST) throw new InputError(`Archives may lie inside each other to a limit of ${DEEPEST} levels.`);
    if (isGzip(content)) return this.unpack({ name, content: this.#gunzip(content) }, depth + 1);
    const entries = this.#unzip(content);
    if (entries.has("xl/workbook.xml"))
      return this.#sheets(name, await (await import("./xlsx.ts")).xlsxSheets(entries));
    if (entries.has("mimetype") && entries.has("content.xml")) {
      return this.#sheets(name, (await import("./ods_and_xls.ts")).odsSheets(entries));
    }
    if (entries.has("[Content_Types].xml")) {
      throw new InputError("This is an Office file, but no .xlsx workbook. Save its table as .xlsx or as CSV.");
    }
    const parts: InputFile[] = [];
    for (const [path, bytes] of entries) {
      if (!CLUTTER.test(path)) parts.push(...(await this.unpack({ name: path, content: bytes }, depth + 1)));
    }
    return parts;
  }

  #sheets(name: string, sheets: readonly Sheet[]): InputFile[] {
    const { files, remarks } = partsOfSheets(sheets, this.hidden);
    this.remarks.push(...remarks);
    return files.length === 1 ? [{ name, content: files[0].content }] : [...files];
  }

  #gunzip(bytes: Uint8Array): Uint8Array {
    const pieces: Uint8Array[] = [];
    feed(new Gunzip((piece) => this.#keep(piece, pieces)), bytes);
    // The library hands over what a cut file has, and checks nothing. The trailer is that of the last member.
    const content = joined(pieces);
    const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8, 8);
    const start = content.length - trailer.getUint32(4, true);
    if (start < 0 || crc32(content.subarray(start)) !== trailer.getUint32(0, true)) throw new Error("a wrong checksum");
    return content;
  }

  #unzip(bytes: Uint8Array): Entries {
    const declared = new Map<string, number>();
    let promised = this.#size;
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        checkInputSize((promised += originalSize));
        if (++this.#fileCount > MOST_FILES) throw new InputError("The archive is past the limit of 10,000 files.");
        declared.set(name, originalSize);
        return false;
      },
    });
    const entries: Entries = new Map();
    const stream = new Unzip((file) => {
      const pieces: Uint8Array[] = [];
      file.ondata = (error, piece, isLast) => {
        if (error) throw error;
        this.#keep(piece, pieces);
        if (isLast) entries.set(file.name, joined(pieces));
      };
      if (declared.has(file.name)) file.start();
    });
    stream.register(UnzipInflate);
    feed(stream, bytes);
    const checksums = listedChecksums(bytes);
    for (const [name, size] of declared) {
      const content = entries.get(name);
      if (content?.length !== size || !checksums.has(crc32(content))) throw new Error("a wrong size or checksum");
    }
    return entries;
  }

  #keep(piece: Uint8Array, pieces: Uint8Array[]): void {
    checkInputSize((this.#size += piece.length));
    pieces.push(piece);
  }
}

export async function unpackAll(files: readonly InputFile[], hidden: ReadOptions["hidden"]): Promise<Parts> {
  const unpacker = new Unpacker(hidden);
  const parts: InputFile[] = [];
  try {
    for (const file of files) parts.push(...(await unpacker.unpack(file, 0)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The archive or workbook is damaged, cut off, or locked with a password.", { cause: error });
  }
  if (parts.length === 0) throw new InputError("The archive or workbook is empty.");
  return { files: parts, remarks: unpacker.remarks };
}
