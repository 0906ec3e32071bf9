/** What a worker can be asked: the engine's functions, with bytes and links decoded on the way. */

import type { EngineFunctions, EngineReadOptions } from "#engine";
import { LIMITS } from "../api/limits.ts";
import { formatFragment, isLink, parseFragment } from "../api/link_text.ts";
import type { LinkSettings, Reading } from "../api/types.ts";
import { decode } from "./decode.ts";
import type { Engine } from "./engine.ts";
import { decodePayload, encodePayload } from "./link_payload.ts";

type OpenRequest = EngineReadOptions & { input: string | Uint8Array };
type FragmentRequest = Parameters<EngineFunctions["pack"]>[0] & { settings: LinkSettings };

export interface Methods extends EngineFunctions {
  open(request: OpenRequest): Reading;
  fragment(request: FragmentRequest): string;
}

export type Call = { [Name in keyof Methods]: { name: Name; request: Parameters<Methods[Name]>[0] } }[keyof Methods];

function open(engine: Engine, { input, ...options }: OpenRequest): Reading {
  const { text, notices } = typeof input === "string" ? { text: input, notices: [] } : decode(input);
  if (isLink(text)) {
    const { settings, packed } = decodePayload(parseFragment(text));
    return { ...engine("unpack", { ...options, packed, objective: settings.objective }), settings };
  }
  const reading = engine("read", { ...options, utf8: new TextEncoder().encode(text) });
  return { ...reading, notices: [...notices, ...reading.notices], settings: {} };
}

function fragment(engine: Engine, { instance, changes, settings, starts }: FragmentRequest): string {
  const write = (withStarts?: Float64Array): string =>
    formatFragment(encodePayload(settings, engine("pack", { instance, changes, starts: withStarts })));
  const plain = write();
  if (!starts || plain.length > LIMITS.linkWithScheduleLength) return plain;
  const full = write(starts);
  return full.length <= LIMITS.linkWithScheduleLength ? full : plain;
}

export function perform(engine: Engine, call: Call): unknown {
  if (call.name === "open") return open(engine, call.request);
  if (call.name === "fragment") return fragment(engine, call.request);
  return engine(call.name, call.request);
}
