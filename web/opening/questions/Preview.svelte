<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    rows: readonly (readonly string[])[];
    /** Whether a column is read. */
    isUsed?: (column: number) => boolean;
    label?: string | undefined;
    heading?: Snippet<[number]> | undefined;
  }
  const { rows, isUsed = () => true, label = "The first rows", heading }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, which the keyboard must be able to do.) -->
<div role="region" aria-label={label} tabindex="0">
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

  td:only-child {
    max-width: none;
    white-space: pre;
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
