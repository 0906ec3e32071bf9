/** Readable addresses such as `#example=bakery&algorithm=edd`. They have no checksum, so they are read strictly. */

import type { Place } from "../../app/whereabouts.ts";

const FIELD = /^([a-zA-Z][\w.-]*)=(.*)$/;
/** The fragment of a whole address, or a bare one. Unlike a comment in a benchmark file, it is one word. */
const READABLE = /^(?:[<(["'“„«]*(?:https?|file):[^#\s]*)?#([a-z]+(?:=|%3D)\S*)$/i;
/** What a sentence or a mail program puts after an address. */
const CLOSING_PUNCTUATION = /[)\]>"'”“».,;!?]+$/;

export function damagedAddress(cause: string): Error {
  return new Error(`${cause} The address may have been cut or changed: copy it again.`);
}

export function isReadableAddress(text: string): boolean {
  return READABLE.test(text.trim());
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw damagedAddress(`"${text}" cannot be read.`);
  }
}

export function parseAddress(text: string): Place {
  const fragment = (READABLE.exec(text.trim())?.[1] ?? "").replace(CLOSING_PUNCTUATION, "");
  const fields = new Map<string, string>();
  for (const part of (fragment.includes("=") ? fragment : decode(fragment)).split(/&(?:amp;)?/)) {
    const [, key, value] = FIELD.exec(part) ?? [];
    if (!key) throw damagedAddress(part ? `"${part}" has no value.` : "A part is missing.");
    if (fields.has(key)) throw damagedAddress(`"${key}" is given twice.`);
    fields.set(key, decode(value));
  }
  return Object.fromEntries(fields);
}

/** Commas and colons stay readable, except at the end, where they would be taken for punctuation. */
export function formatAddress(fields: Readonly<Record<string, string | number | undefined>>): string {
  const parts = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encodeURIComponent(value).replace(/%2C|%3A/g, decodeURIComponent)}`,
  );
  const escaped = (marks: string): string => marks.replace(/./g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `#${parts.join("&").replace(CLOSING_PUNCTUATION, escaped)}`;
}
