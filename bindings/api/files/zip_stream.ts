/** Reads single files of a zip archive piece by piece. fflate needs a whole archive in memory to find one. */

import { InputError } from "../errors.ts";
import { crc32, joined } from "./bytes.ts";

const END = 0x06054b50;
const WIDE_END_LOCATOR = 0x07064b50;
const RECORD = 0x02014b50;
const WIDE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);
/** In bytes. Text unpacks to about ten times as much. */
const STEP = 2 ** 17;
const LARGEST_DIRECTORY = 2 ** 24;

/** `share` is how many of the file's stored bytes the piece stands for. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly share: number;
}

export interface StreamedFile {
  readonly path: string;
  readonly storedSize: number;
  pieces(): AsyncGenerator<Piece>;
}

interface Entry {
  readonly path: string;
  readonly isLocked: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly storedSize: number;
  readonly offset: number;
}

async function viewOf(blob: Blob, from: number, length: number): Promise<DataView> {
  return new DataView(await blob.slice(from, from + length).arrayBuffer());
}

export async function* piecesOf(blob: Blob, from = 0, to = blob.size): AsyncGenerator<Piece> {
  for (let at = from; at < to; at += STEP) {
    const bytes = new Uint8Array(await blob.slice(at, Math.min(to, at + STEP)).arrayBuffer());
    yield { bytes, share: bytes.length };
  }
}

async function directoryOf(zip: Blob): Promise<DataView> {
  const tail = await viewOf(zip, Math.max(0, zip.size - 2 ** 17), 2 ** 17);
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== END) end--;
  let [size, offset] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (end >= 20 && tail.getUint32(end - 20, true) === WIDE_END_LOCATOR) {
    const wide = await viewOf(zip, Number(tail.getBigUint64(end - 12, true)), 56);
    [size, offset] = [40, 48].map((at) => Number(wide.getBigUint64(at, true)));
  }
  return viewOf(zip, offset, Math.min(size, LARGEST_DIRECTORY));
}

function entriesIn(directory: DataView): Entry[] {
  const short = (at: number): number => directory.getUint16(at, true);
  const long = (at: number): number => directory.getUint32(at, true);
  const entries: Entry[] = [];
  for (let at = 0; at < directory.byteLength && long(at) === RECORD;) {
    const extras = at + 46 + short(at + 28);
    const end = extras + short(at + 30);
    // Numbers that need more than 32 bits stand in the extra field of kind 1, in this order.
    let field = extras;
    while (field + 4 <= end && short(field) !== 1) field += 4 + short(field + 2);
    let wideCount = 0;
    const [size, storedSize, offset] = [long(at + 24), long(at + 20), long(at + 42)].map((number) =>
      number === WIDE ? Number(directory.getBigUint64(field + 4 + 8 * wideCount++, true)) : number,
    );
    const path = new TextDecoder().decode(new Uint8Array(directory.buffer, at + 46, short(at + 28)));
    const [isLocked, method, checksum] = [(short(at + 8) & 1) === 1, short(at + 10), long(at + 16)];
    entries.push({ path, isLocked, method, checksum, size, storedSize, offset });
    at = end + short(at + 32);
  }
  return entries;
}

async function* checked(pieces: AsyncGenerator<Piece>, { checksum }: Entry): AsyncGenerator<Piece> {
  let sum = 0;
  for await (const piece of pieces) {
    sum = crc32(piece.bytes, sum);
    yield piece;
  }
  if (sum !== checksum) throw new Error("a wrong checksum");
}

/** Framed as gzip, so that the platform checks the size and the checksum too. It is fed only as fast as it is read. */
async function* inflated(pieces: AsyncGenerator<Piece>, { checksum, size }: Entry): AsyncGenerator<Piece> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const unpacked: Uint8Array[] = [];
  const drained = (async () => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) unpacked.push(next.value);
  })();
  /** Node leaves a write waiting for ever if its bytes are damaged, and tells only the reader. */
  const write = (bytes: Uint8Array): Promise<void> =>
    Promise.race([writer.write(bytes as Uint8Array<ArrayBuffer>), drained]);
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size % 2 ** 32, true);
  try {
    await write(GZIP_HEADER);
    for await (const { bytes, share } of pieces) {
      await write(bytes);
      yield { bytes: joined(unpacked.splice(0)), share };
    }
    await write(new Uint8Array(trailer.buffer));
    await Promise.all([writer.close(), drained]);
    yield { bytes: joined(unpacked), share: 0 };
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

async function* unpack(zip: Blob, entry: Entry): AsyncGenerator<Piece> {
  const { path, isLocked, method, offset, storedSize } = entry;
  if (isLocked) throw new InputError("The archive is locked with a password.");
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError("The archive is packed by a rare method. Unpack it, and open its tables together.");
  }
  try {
    const header = await viewOf(zip, offset, 30);
    const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    yield* (method === STORED ? checked : inflated)(piecesOf(zip, start, start + storedSize), entry);
  } catch (error) {
    throw new InputError(`The archive is damaged in "${path.slice(-60)}", or has changed since it was opened.`, {
      cause: error,
    });
  }
}

/** None if the archive's directory cannot be read. */
export async function filesInZip(zip: Blob): Promise<StreamedFile[]> {
  const entries = await directoryOf(zip)
    .then(entriesIn)
    .catch(() => []);
  return entries.map((entry) => ({ path: entry.path, storedSize: entry.storedSize, pieces: () => unpack(zip, entry) }));
}
