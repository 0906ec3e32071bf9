/** What a worker can be asked: the engine's functions, with bytes and links decoded on the way. */

import type { EngineFunctions, EngineReadOptions } from "#engine";
import { LIMITS } from "../limits.ts";
import { formatFragment, isLink, parseFragment } from "../link_text.ts";
import type { DisplibReading, InputFile, LinkSettings, Reading } from "../types.ts";
import { decode, type Decoded } from "./decode.ts";
import type { Engine } from "./engine.ts";
import { decodePayload, encodePayload } from "./link_payload.ts";

type OpenRequest = EngineReadOptions & { files: readonly InputFile[]; encoding?: string | undefined };
type FragmentRequest = Parameters<EngineFunctions["pack"]>[0] & { settings: LinkSettings };

export interface Methods extends EngineFunctions {
  open(request: OpenRequest): Reading | DisplibReading;
  /** A link, or Duetime's own JSON. It needs only the core module. */
  openOwn(request: EngineReadOptions & { text: string }): Reading;
  fragment(request: FragmentRequest): string;
}

export type Call = { [Name in keyof Methods]: { name: Name; request: Parameters<Methods[Name]>[0] } }[keyof Methods];

/** macOS writes "ä" as two characters, and a name must match itself wherever it was typed. JSON stays as it is. */
function composed(text: string): string {
  return /^\s*\{/.test(text) ? text : text.normalize("NFC");
}

function openOwn(engine: Engine, { text, ...options }: EngineReadOptions & { text: string }): Reading {
  if (!isLink(text)) return { ...engine("readOwnJson", { ...options, json: text }), settings: {} };
  const { settings, ...packed } = decodePayload(parseFragment(text));
  return { ...engine("unpack", { ...options, ...packed, objective: settings.objective }), settings };
}

function open(engine: Engine, { files, encoding, ...options }: OpenRequest): Reading | DisplibReading {
  const decoded = files.map(({ content }): Decoded =>
    typeof content === "string" ? { text: content } : decode(content, encoding),
  );
  if (decoded.length === 1 && isLink(decoded[0].text)) {
    const linked = openOwn(engine, { ...options, text: decoded[0].text });
    if (options.hours === undefined && options.closed.length === 0) return linked;
    const { format, notices, settings, instance } = linked;
    return { format, notices, settings, instance: engine("adjustShop", { ...options, instance }), schedule: null };
  }
  const parts = files.map(({ name }, at) => ({ name, utf8: new TextEncoder().encode(composed(decoded[at].text)) }));
  const read = engine("read", { ...options, parts });
  if ("problem" in read) return read;
  const reading: Omit<Reading, "settings"> & { settings: LinkSettings } = { settings: {}, ...read };
  // A result may come from another program.
  if (
    reading.settings.algorithm &&
    !engine("algorithms", null).some(({ name }) => name === reading.settings.algorithm)
  ) {
    reading.settings = { ...reading.settings, algorithm: undefined };
  }
  const guess = decoded.find((one) => one.guess)?.guess;
  if (!guess) return reading;
  const notice = `The text is not ${guess.label === "UTF-8" ? "all valid" : "UTF-8"}, and was read as ${guess.label.replace(/^w/, "W")} (${guess.name}).`;
  return { ...reading, notices: [notice, ...reading.notices], guessedEncoding: guess.label };
}

function fragment(engine: Engine, { instance, changes, settings, ...decisions }: FragmentRequest): string {
  const write = (schedule?: typeof decisions): string =>
    formatFragment(encodePayload(settings, engine("pack", { instance, changes, ...schedule })));
  const plain = write();
  if (!decisions.starts || plain.length > LIMITS.linkWithScheduleLength) return plain;
  const full = write(decisions);
  return full.length <= LIMITS.linkWithScheduleLength ? full : plain;
}

export function perform(engine: Engine, call: Call): unknown {
  if (call.name === "open") return open(engine, call.request);
  if (call.name === "openOwn") return openOwn(engine, call.request);
  if (call.name === "fragment") return fragment(engine, call.request);
  return engine(call.name, call.request);
}
