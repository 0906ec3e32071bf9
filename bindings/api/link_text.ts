/** The text of a link: `#dt1.DATA.CHECKSUM`, with a version, the data in base64url and a CRC-32 in 8 hex digits. */

import { crc32 } from "./files/bytes.ts";
import { InputError } from "./errors.ts";

const VERSIONS = ["1", "2"];
/** An address, perhaps after the bracket or quote that a mail program put around it. */
const ADDRESS = /^\s*[<(["'“„«]*(?:https?|file)(?::|%3A|%253A)/i;
const FRAGMENT = /(?:#|%23|%2523)dt(?=\d|$)/;
/** Unlike a comment at the top of a benchmark file, a bare fragment has no spaces or tabs between its words. */
const BARE_FRAGMENT = /^\s*#dt(?:\d[^ \t]*)?\s*$/;

export interface Payload {
  readonly version: number;
  readonly bytes: Uint8Array;
}

/** From version 2 on it covers the version too, so that a changed digit cannot pass a link for an older one. */
function checksum(version: number, data: string): string {
  return crc32(new TextEncoder().encode(version === 1 ? data : `${version}.${data}`))
    .toString(16)
    .padStart(8, "0");
}

function toBase64Url(bytes: Uint8Array): string {
  const chunk = 0x2000;
  let binary = "";
  for (let at = 0; at < bytes.length; at += chunk) binary += String.fromCharCode(...bytes.subarray(at, at + chunk));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Undoes percent-encoding, even if applied twice, and the line breaks and quote marks of mail. */
function restore(text: string): string {
  return text
    .replace(/%(?:25)?([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[\s>]/g, "");
}

/** Whether the text is a web address, or a Duetime fragment such as `location.hash`. It may still be damaged. */
export function isLink(text: string): boolean {
  return ADDRESS.test(text) || BARE_FRAGMENT.test(text);
}

export function formatFragment({ version, bytes }: Payload): string {
  const data = toBase64Url(bytes);
  return `#dt${version}.${data}.${checksum(version, data)}`;
}

export function parseFragment(link: string): Payload {
  const start = link.search(FRAGMENT);
  if (start < 0)
    throw new InputError('This address holds no instance: the part from "#" on is missing or was changed.');
  const [, version, data, sum] = /^#dt(\d*)(?:\.([\w-]*)\.([0-9a-f]{8}))?/.exec(restore(link.slice(start))) ?? [];
  if (version && !VERSIONS.includes(version)) {
    throw new InputError(`This link has format version ${version.slice(0, 9)}, which needs a later Duetime.`);
  }
  if (!version || !sum) {
    throw new InputError("This link was cut short, perhaps by a mail program. Copy all of it, or ask for the file.");
  }
  if (sum !== checksum(Number(version), data) || data.length % 4 === 1) {
    throw new InputError("This link is damaged: a part is missing or was changed. Copy it again, or ask for the file.");
  }
  return { version: Number(version), bytes: fromBase64Url(data) };
}
