<script lang="ts">
  import { isFreeKey } from "../browser/keyboard.ts";
  import { hasEdits } from "../state/edits.ts";
  import { canStep } from "../state/hand.ts";
  import type { Workbench } from "../state/workbench.ts";

  const { workbench }: { workbench: Workbench } = $props();

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isShortcut = (key === "z" && (event.ctrlKey || event.metaKey)) || (key === "y" && event.ctrlKey);
    if (!isShortcut || !hasEdits($workbench) || event.altKey || !isFreeKey(event)) return;
    event.preventDefault();
    workbench.hand.step(key === "y" || event.shiftKey ? 1 : -1);
  }
</script>

<svelte:window {onkeydown} />

{#if hasEdits($workbench)}
  <div role="group" aria-label="Your changes">
    <button class="quiet" aria-disabled={!canStep($workbench, -1)} onclick={() => workbench.hand.step(-1)}>Undo</button>
    <button class="quiet" aria-disabled={!canStep($workbench, 1)} onclick={() => workbench.hand.step(1)}>Redo</button>
  </div>
{/if}

<style>
  div {
    display: flex;
  }

  button {
    padding: 0 0.5rem;
  }
</style>
