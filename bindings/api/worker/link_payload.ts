/** What a link's data holds, deflated: one line of settings in JSON, then the instance in the engine's packed form. */

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { InputError } from "../errors.ts";
import { checkInputSize } from "../limits.ts";
import type { LinkSettings } from "../types.ts";
import { feed, joined } from "../files/bytes.ts";

const LONGEST_SETTINGS = 10_000;

const isText = (value: unknown): boolean => typeof value === "string";
const isTextRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(isText);
const SETTINGS: Record<keyof LinkSettings, { key: string; accepts: (value: unknown) => boolean }> = {
  algorithm: { key: "a", accepts: isText },
  objective: { key: "o", accepts: (value) => value === "tardiness" || value === "makespan" },
  seconds: { key: "t", accepts: (value) => typeof value === "number" && value >= 0 && value < Infinity },
  seed: { key: "s", accepts: (value) => Number.isSafeInteger(value) && Number(value) >= 0 },
  view: { key: "v", accepts: isText },
  page: { key: "p", accepts: isTextRecord },
};
const NAMES = Object.keys(SETTINGS) as (keyof LinkSettings)[];

export function encodePayload(settings: LinkSettings, packed: Uint8Array): Uint8Array {
  const short = Object.fromEntries(NAMES.map((name) => [SETTINGS[name].key, settings[name]]));
  return deflateSync(joined([strToU8(`${JSON.stringify(short)}\n`), packed]), { level: packed.length < 1e6 ? 9 : 4 });
}

/** Inflates piece by piece, to stop at the size limit and not after it. */
function inflate(deflated: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => {
    checkInputSize((size += piece.length));
    pieces.push(piece);
  });
  feed(stream, deflated);
  return joined(pieces);
}

export function decodePayload(payload: Uint8Array): { settings: LinkSettings; packed: Uint8Array } {
  try {
    const bytes = inflate(payload);
    const lineEnd = bytes.subarray(0, LONGEST_SETTINGS).indexOf(10);
    const short = JSON.parse(strFromU8(bytes.subarray(0, Math.max(0, lineEnd)))) as Record<string, unknown>;
    const known = NAMES.filter((name) => SETTINGS[name].accepts(short[SETTINGS[name].key]));
    const settings = Object.fromEntries(known.map((name) => [name, short[SETTINGS[name].key]]));
    return { settings, packed: bytes.subarray(lineEnd + 1) };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("The link's content is not a Duetime instance.");
  }
}
