/** Names and notes in cells. Spaces around them mean nothing, so a text that needs them is shown in quotes. */

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const SEPARATOR = /\||\sor\s/i;
const ITEM = new RegExp(String.raw`\s*(${QUOTED}\s*|.*?)(?:${SEPARATOR.source}|$)`, "gis");

export function quotedIfNeeded(text: string): string {
  return text === "" || /^[\s"]|\s$|\p{Cc}/u.test(text) ? JSON.stringify(text) : text;
}

export function textCell(text: string | undefined): string | undefined {
  return text ? quotedIfNeeded(text) : undefined;
}

export function textIn(cell = ""): string {
  const text = cell.trim();
  if (!text.startsWith('"')) return text;
  try {
    return JSON.parse(text) as string;
  } catch {
    // Its quotes are part of it.
    return text;
  }
}

export function isList(cell = ""): boolean {
  return SEPARATOR.test(cell);
}

/** The items of "A | B" or "A or B". */
export function itemsIn(cell = ""): string[] {
  const items = isList(cell) ? Array.from(cell.matchAll(ITEM), ([, item]) => item) : [cell];
  return items.map((item) => textIn(item)).filter((item) => item !== "");
}

export function listCell(items: readonly string[]): string {
  return items.map((item) => (isList(` ${item} `) ? JSON.stringify(item) : quotedIfNeeded(item))).join(" | ");
}
