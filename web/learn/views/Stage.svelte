<!-- Words above the pictures and controls below; on a phone both stay under the thumb while the pictures scroll. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  const { words, controls, children }: { words: Snippet; controls: Snippet; children: Snippet } = $props();
</script>

<div class="stage">
  <div class="dock">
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
    /* Tall enough that the dock is at the foot of the screen whatever stands above it. */
    min-height: calc(100dvh - 7rem);
  }

  .controls {
    display: flex;
    gap: 0.5rem;
    order: 1;
  }

  .dock {
    position: sticky;
    z-index: 1;
    bottom: 0;
    order: 1;
    margin-top: auto;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    padding: 0.5rem 0.625rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  @media (min-width: 50rem) {
    .stage {
      min-height: 0;
    }

    .dock {
      display: contents;
    }
  }

  /* A phone on its side. */
  @media (min-width: 50rem) and (max-height: 30rem) {
    .controls {
      position: sticky;
      bottom: 0;
      padding-block: 0.25rem;
      background: var(--page);
    }
  }
</style>
