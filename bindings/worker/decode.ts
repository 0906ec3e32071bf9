import { InputError } from "../api/errors.ts";

export interface Decoded {
  readonly text: string;
  /** Says what was assumed, if the bytes did not show their encoding. */
  readonly notices: readonly string[];
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives every ASCII character. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return "utf-16be";
  return null;
}

function refuseArchive([a, b, c]: Uint8Array): void {
  if ((a === 0x1f && b === 0x8b) || (a === 0x50 && b === 0x4b && c < 9)) {
    throw new InputError("This is an archive or a workbook; Duetime reads its own JSON and standard job-shop text.");
  }
}

export function decode(bytes: Uint8Array): Decoded {
  refuseArchive(bytes);
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), notices: [] };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), notices: [] };
  } catch {
    // Without `stream`, some releases of Node decode this as Latin-1.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    return { text, notices: ["The text is not UTF-8, and was read as Windows-1252 (Western European)."] };
  }
}
