<script lang="ts">
  import { describeOperation } from "../model/narration.ts";
  import type { Scene } from "../model/scene.ts";
  import { usePointer } from "./pointer.svelte.ts";
  import Words from "./Words.svelte";

  const { scene }: { scene: Scene } = $props();
  const pointer = usePointer();
</script>

<p class="details" aria-live="polite" data-testid="pointed">
  {#if pointer.operation !== null}
    <span><Words phrase={describeOperation(scene.shop, pointer.operation, scene.starts)} inert /></span>
  {/if}
</p>

<style>
  /* It takes the place of its card's title, and leaves the picture free. */
  .details {
    position: absolute;
    inset: 0 0 auto;
    pointer-events: none;
  }

  .details span {
    display: block;
    padding: 0.375rem 0.75rem 0.125rem;
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--small);
  }
</style>
