<!-- Words above the pictures and controls below; on a phone both stay under the thumb while the pictures scroll. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  const { words, controls, children }: { words: Snippet; controls: Snippet; children: Snippet } = $props();
  let dockHeight = $state(0);
</script>

<div class="stage" style:--dock="{dockHeight}px">
  <div class="dock" bind:offsetHeight={dockHeight}>
    {@render words()}
    <div class="controls">{@render controls()}</div>
  </div>
  {@render children()}
</div>

<style>
  .stage {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.5rem;
    min-height: 0;
    padding-bottom: var(--dock);
  }

  .controls {
    display: flex;
    gap: 0.5rem;
    order: 1;
  }

  .dock {
    position: fixed;
    z-index: 1;
    inset: auto 0 0;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    padding: 0.5rem 0.75rem max(0.5rem, env(safe-area-inset-bottom));
    border-top: 1px solid var(--border);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  @media (min-width: 50rem) {
    .stage {
      padding-bottom: 0;
    }

    .dock {
      display: contents;
    }
  }
</style>
