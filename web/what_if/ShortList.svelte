<script lang="ts" generics="Item">
  import type { Snippet } from "svelte";
  import { formatNumber } from "../../bindings/output/wording/format.ts";

  const AT_FIRST = 4;
  const AT_A_CLICK = 50;

  const { label, items, row }: { label: string; items: readonly Item[]; row: Snippet<[Item]> } = $props();

  let wanted = $state(AT_FIRST);
  // A button for one more row would take the room of that row.
  const count = $derived(items.length <= wanted + 1 ? items.length : wanted);
  const rest = $derived(items.length - count);
</script>

<ul aria-label={label}>
  {#each items.slice(0, count) as item, index (index)}<li>{@render row(item)}</li>{/each}
</ul>
{#if items.length > AT_FIRST + 1}
  <button class="chip quiet" onclick={() => (wanted = rest > 0 ? wanted + AT_A_CLICK : AT_FIRST)}>
    {rest > 0 ? `${formatNumber(rest)} more` : "Fewer"}
  </button>
{/if}

<style>
  ul {
    font-size: var(--small);
  }

  button {
    margin-left: -0.5rem;
    color: var(--accent);
  }
</style>
