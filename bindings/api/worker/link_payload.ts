/** What a link's data holds, deflated: one line of settings in JSON, then the instance in the engine's packed form. */

import type { Packed } from "#engine";
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { InputError } from "../errors.ts";
import { checkInputSize } from "../limits.ts";
import type { LinkSettings, Objective } from "../types.ts";
import { feed, joined } from "../files/bytes.ts";
import type { Payload } from "../link_text.ts";

const LONGEST_SETTINGS_IN_VERSION_1 = 10_000;

/**
 * The first version of links that knows each objective. A reader passes over a setting that it does not know, so a link
 * takes the version of its objective: an older copy then refuses it, and does not solve for another.
 */
const VERSION_OF = new Map<unknown, number>(
  Object.entries({
    tardiness: 1,
    makespan: 1,
    "max-lateness": 2,
    "late-jobs": 2,
    "completion-time": 2,
  } satisfies Record<Objective, number>),
);

const isText = (value: unknown): boolean => typeof value === "string";
const isTextRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(isText);
const SETTINGS: Record<keyof LinkSettings, { key: string; accepts: (value: unknown, version: number) => boolean }> = {
  algorithm: { key: "a", accepts: isText },
  objective: { key: "o", accepts: (value, version) => (VERSION_OF.get(value) ?? Infinity) <= version },
  seconds: { key: "t", accepts: (value) => typeof value === "number" && value >= 0 && value < Infinity },
  seed: { key: "s", accepts: (value) => Number.isSafeInteger(value) && Number(value) >= 0 },
  view: { key: "v", accepts: isText },
  page: { key: "p", accepts: isTextRecord },
};
const NAMES = Object.keys(SETTINGS) as (keyof LinkSettings)[];

/** Extras go among the settings, where a reader of version 1 passes over them, unless they are too long for it. */
export function encodePayload(
  settings: LinkSettings,
  { packed, extras, version }: Packed & { version: number },
): Payload {
  const short = Object.fromEntries(NAMES.map((name) => [SETTINGS[name].key, settings[name]]));
  const line = strToU8(`${JSON.stringify({ ...short, e: strFromU8(extras, true) || undefined })}\n`);
  return {
    version: Math.max(
      version,
      VERSION_OF.get(settings.objective) ?? 1,
      line.length > LONGEST_SETTINGS_IN_VERSION_1 ? 2 : 1,
    ),
    bytes: deflateSync(joined([line, packed]), { level: packed.length < 1e6 ? 9 : 4 }),
  };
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

export function decodePayload(payload: Payload): Packed & { settings: LinkSettings } {
  try {
    const bytes = inflate(payload.bytes);
    const lineEnd = bytes.indexOf(10);
    const short = JSON.parse(strFromU8(bytes.subarray(0, Math.max(0, lineEnd)))) as Record<string, unknown>;
    const known = NAMES.filter((name) => SETTINGS[name].accepts(short[SETTINGS[name].key], payload.version));
    const settings = Object.fromEntries(known.map((name) => [name, short[SETTINGS[name].key]]));
    return {
      settings,
      packed: bytes.subarray(lineEnd + 1),
      extras: strToU8(typeof short.e === "string" ? short.e : "", true),
    };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("The link's content is not a Duetime instance.");
  }
}
