<script lang="ts">
  import { isFreeKey, undoDirection } from "../app/browser/keyboard.ts";
  import type { Workbench } from "../app/workbench.ts";
  import { hasEdits } from "./edits.ts";
  import { canStep } from "./undoing.ts";

  const { workbench }: { workbench: Workbench } = $props();

  function onkeydown(event: KeyboardEvent): void {
    const direction = undoDirection(event);
    if (!direction || !hasEdits($workbench) || !isFreeKey(event)) return;
    event.preventDefault();
    workbench.undoing.step(direction);
  }
</script>

<svelte:window {onkeydown} />

{#if hasEdits($workbench)}
  <div role="group" aria-label="Your changes">
    <button class="quiet" aria-disabled={!canStep($workbench, -1)} onclick={() => workbench.undoing.step(-1)}>
      Undo
    </button>
    <button class="quiet" aria-disabled={!canStep($workbench, 1)} onclick={() => workbench.undoing.step(1)}>
      Redo
    </button>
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
