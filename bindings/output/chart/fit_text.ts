import type { Measure } from "./painter.ts";

/** A shorter stump says nothing. */
const LEAST_KEPT = 3;
/** No letter is narrower, which bounds the search in a very long name. */
const NARROWEST_LETTER = 3;

/** The text, or its beginning with an ellipsis, or null if not even that fits. */
export function fitText(text: string, room: number, measure: Measure, bold = false): string | null {
  if (measure(text, bold) <= room) return text;
  const letters = Array.from(text.slice(0, Math.max(0, room / NARROWEST_LETTER)));
  for (let kept = letters.length - 1; kept >= LEAST_KEPT; kept--) {
    const stump = `${letters.slice(0, kept).join("").trimEnd()}…`;
    if (measure(stump, bold) <= room) return stump;
  }
  return null;
}
