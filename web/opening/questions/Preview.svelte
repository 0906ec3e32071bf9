<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    rows: readonly (readonly string[])[];
    /** Whether a column is read. */
    isUsed?: (column: number) => boolean;
    heading?: Snippet<[number]>;
  }
  const { rows, isUsed = () => true, heading }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, which the keyboard must be able to do.) -->
<div role="region" aria-label="The first rows" tabindex="0">
  <table>
    <tbody>
      {#if heading}
        <tr class="roles">
          {#each rows[0].keys() as column (column)}<td>{@render heading(column)}</td>{/each}
        </tr>
      {/if}
      {#each rows as row, index (index)}
        <tr>
          {#each row as cell, column (column)}<td class:unused={!isUsed(column)}>{cell}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  table {
    border-collapse: collapse;
  }

  td {
    max-width: 14rem;
    padding: 0.25rem 0.75rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  tr + tr {
    border-top: 1px solid var(--border);
  }

  .roles td {
    padding: 0.25rem;
  }

  .unused {
    background: var(--sunken);
    color: var(--muted);
  }
</style>
