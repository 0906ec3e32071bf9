<script lang="ts" generics="Item">
  import type { Snippet } from "svelte";
  import { formatNumber } from "../../bindings/output/wording/format.ts";

  const AT_A_CLICK = 50;

  interface Props {
    label: string;
    items: readonly Item[];
    row: Snippet<[Item]>;
    atFirst?: number;
  }
  const { label, items, row, atFirst = 4 }: Props = $props();

  let wanted = $derived(atFirst);
  // A button for one more row would take the room of that row.
  const count = $derived(items.length <= wanted + 1 ? items.length : wanted);
  const rest = $derived(items.length - count);
</script>

<ul aria-label={label}>
  {#each items.slice(0, count) as item, index (index)}<li>{@render row(item)}</li>{/each}
</ul>
{#if items.length > atFirst + 1}
  <button class="chip quiet" onclick={() => (wanted = rest > 0 ? wanted + AT_A_CLICK : atFirst)}>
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
