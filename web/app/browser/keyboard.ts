/** Whether a key that reached the window is free for a shortcut of the page. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const isTyped = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
  return !event.defaultPrevented && !isTyped && !document.querySelector("dialog[open]");
}

/** -1 if the keys ask to undo, 1 to redo, and otherwise null. */
export function undoDirection(event: KeyboardEvent): -1 | 1 | null {
  const key = event.key.toLowerCase();
  if (event.altKey) return null;
  if (key === "z" && (event.ctrlKey || event.metaKey)) return event.shiftKey ? 1 : -1;
  return key === "y" && event.ctrlKey ? 1 : null;
}
