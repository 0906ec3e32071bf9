export type Command = "forward" | "back" | "first" | "last" | "play" | { readonly choice: number };

/** A clicker sends Page Down and Page Up. */
const MOVES: Readonly<Record<string, Command>> = {
  ArrowRight: "forward",
  PageDown: "forward",
  ArrowLeft: "back",
  PageUp: "back",
};

/** What a key asks of the player, wherever the focus is, unless the focused control needs that key. */
export function commandOf(event: KeyboardEvent): Command | null {
  const { key, target } = event;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return null;
  const isIn = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
  if (isIn("dialog, textarea, input:not([type=range], [type=checkbox])")) return null;
  if (key in MOVES) return MOVES[key];
  if (isIn("select")) return null;
  if (key === "Home") return "first";
  if (key === "End") return "last";
  if (key === " ") return isIn("button, a, summary, [type=checkbox]") ? null : "play";
  return /^[1-9]$/.test(key) ? { choice: Number(key) - 1 } : null;
}
