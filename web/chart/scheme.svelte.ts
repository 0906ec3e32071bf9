/** Whether drawings that carry their own colours are dark. They follow the screen, and are light on paper. */

import { flushSync } from "svelte";
import { MediaQuery } from "svelte/reactivity";

const darkScreen = new MediaQuery("screen and (prefers-color-scheme: dark)");
let forced = $state<boolean | null>(null);

function force(isDark: boolean | null): void {
  flushSync(() => (forced = isDark));
}

addEventListener("beforeprint", () => force(false));
addEventListener("afterprint", () => force(null));

export function isDarkScheme(): boolean {
  return forced ?? darkScreen.current;
}

/** Reads the drawings in the given scheme. They are back in their own before the screen shows it. */
export function inScheme<Value>(isDark: boolean, read: () => Value): Value {
  force(isDark);
  try {
    return read();
  } finally {
    force(null);
  }
}
