/** Whether a key that reached the window is free for a shortcut of the page. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const isTyped = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
  return !event.defaultPrevented && !isTyped && !document.querySelector("dialog[open]");
}
