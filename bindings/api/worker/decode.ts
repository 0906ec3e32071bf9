import { InputError } from "../errors.ts";
import { guessCodePage } from "./code_pages.ts";

export interface Decoded {
  readonly text: string;
  /** The code page that was assumed, if the bytes did not show their encoding. */
  readonly guess?: { readonly label: string; readonly name: string };
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives every ASCII character. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 2000);
  const zeros = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(...zeros) < start.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 10) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeAs(label: string, bytes: Uint8Array): string {
  // Without `stream`, some releases of Node decode Windows-1252 as Latin-1.
  const decoder = new TextDecoder(label);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  if (encoding !== undefined) {
    try {
      return { text: decodeAs(encoding, bytes) };
    } catch {
      throw new InputError(
        `There is no encoding "${encoding.slice(0, 40)}"; try one such as windows-1250 or shift_jis.`,
      );
    }
  }
  const wide = wideEncoding(bytes);
  if (wide) return { text: decodeAs(wide, bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // One stray byte does not make good UTF-8 something else.
    const text = decodeAs("utf-8", bytes);
    const start = text.slice(0, 200_000);
    const [broken, foreign] = [/\ufffd/g, /[\u0080-\ufffc]/g].map((kind) => start.match(kind)?.length ?? 0);
    if (foreign > 3 * broken) return { text, guess: { label: "UTF-8", name: "with broken characters replaced" } };
    const guess = guessCodePage(bytes);
    return { text: decodeAs(guess.label, bytes), guess };
  }
}
