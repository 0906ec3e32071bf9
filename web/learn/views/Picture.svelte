<!-- Measures the room for a pane, and hands it a surface to draw on. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { isDarkScheme } from "../../chart/scheme.svelte.ts";
  import { measureText } from "../draw/measure_text.ts";
  import { PALETTES, type Surface } from "../draw/surface.ts";
  import { usePointer } from "./pointer.svelte.ts";

  interface Props {
    title: string;
    /** How things stand, in a few words. */
    caption: string;
    /** What the marks mean, parted by semicolons, for an exported picture. */
    key?: string;
    operationCount: number;
    children: Snippet<[Surface]>;
  }
  const { title, caption, key, operationCount, children }: Props = $props();

  const pointer = usePointer();
  let width = $state(0);
  let height = $state(0);
  let tenRem = $state(0);
  const surface: Surface = $derived({
    width,
    height,
    rem: tenRem / 10,
    palette: PALETTES[isDarkScheme() ? "dark" : "light"],
    measure: measureText,
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === "Escape" && pointer.operation !== null) pointer.clear();
    else if (event.key === "ArrowDown") pointer.walk(1, operationCount);
    else if (event.key === "ArrowUp") pointer.walk(-1, operationCount);
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="picture"
  role="application"
  aria-label="{title}. {caption}. The up and down arrows go through its parts."
  data-figure={title}
  data-caption={caption}
  data-key={key}
  tabindex="0"
  bind:clientWidth={width}
  bind:clientHeight={height}
  {onkeydown}
>
  <div class="ruler" bind:clientWidth={tenRem}></div>
  {#if tenRem > 0 && width > tenRem / 2 && height > tenRem / 4}{@render children(surface)}{/if}
</div>

<style>
  .picture {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    contain: strict;
    border-radius: var(--radius);
    outline: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .picture > :global(*) {
    position: absolute;
  }

  /* An outline would lie under the drawing. */
  .picture:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    border-radius: inherit;
    content: "";
    pointer-events: none;
  }

  .ruler {
    width: 10rem;
  }

  /* Nothing is measured anew for paper, so the drawing is scaled to its room. */
  @media print {
    .picture > :global(svg) {
      width: 100%;
      height: 100%;
    }
  }
</style>
