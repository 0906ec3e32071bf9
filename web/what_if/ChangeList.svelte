<script lang="ts">
  import type { Change } from "../../bindings/api/types.ts";
  import { isRailway } from "../../bindings/output/wording/vocabulary.ts";
  import CloseButton from "../app/controls/CloseButton.svelte";
  import { changeInWords } from "./change_wording.ts";
  import type { Variation } from "./variation.ts";
  import type { WhatIf } from "./what_if.ts";

  const { whatIf, variation, keepFocus }: { whatIf: WhatIf; variation: Variation; keepFocus: () => void } = $props();
  // A line's nows come and go with its delays and closures.
  const listed = $derived(variation.changes.filter(({ kind }) => kind !== "now" || !isRailway(variation.base)));

  function takeBack(change: Change): void {
    keepFocus();
    void whatIf.takeBack(change);
  }
</script>

<ul aria-label="Changes">
  {#each listed as change, index (index)}
    {@const text = changeInWords(variation, change)}
    <li><span>{text}</span><CloseButton label="Take back: {text}" onclick={() => takeBack(change)} /></li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 0.25rem;
  }

  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-left: 0.625rem;
    border-radius: calc(var(--radius) - 2px);
    background: var(--accent-soft);
    font-size: var(--small);
    font-weight: 500;
  }

  span {
    padding: 0.25rem 0;
    line-height: 1.25;
  }
</style>
