<svelte:options namespace="svg" />

<script lang="ts">
  import type { Shape } from "../draw/shape_painter.ts";

  const { shapes }: { shapes: readonly Shape[] } = $props();
</script>

{#each shapes as { tag, attributes, text }, index (index)}
  {#if tag === "rect"}<rect {...attributes} />
  {:else if tag === "path"}<path {...attributes} />
  {:else}<text {...attributes}>{text}</text>{/if}
{/each}
