<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";

  const { children, ...attributes }: HTMLButtonAttributes = $props();
</script>

<button {...attributes}>{@render children?.()}</button>

<style>
  button {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    min-width: var(--control-height);
    padding: 0;
  }

  button:global(.primary) {
    width: 5rem;
    padding-left: 0.25rem;
  }
</style>
