<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import Swatch from "../../chart/Swatch.svelte";
  import type { Worksheet } from "../model/worksheet.ts";
  import Card from "./Card.svelte";
  import { usePointer } from "./pointer.svelte.ts";
  import { reveal } from "./reveal.ts";

  const { instance, worksheet }: { instance: Instance; worksheet: Worksheet } = $props();
  const pointer = usePointer();
  const marked = $derived(worksheet.rows.findIndex(({ isMarked }) => isMarked));
</script>

<Card title={worksheet.title}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" role="group" aria-label={worksheet.title} tabindex="0">
    <table onpointerleave={(event) => pointer.hover(event, null)}>
      <thead>
        <tr>
          {#each worksheet.headings as heading, column (column)}<th scope="col">{heading}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each worksheet.rows as { name, cells, isMarked }, row (row)}
          <tr
            class:marked={isMarked}
            class:pointed={name.operation === pointer.operation}
            onpointermove={(event) => pointer.hover(event, name.operation ?? null)}
            onclick={() => pointer.tap(name.operation ?? null)}
            {@attach row === Math.max(marked, 0) && reveal}
          >
            <th scope="row">
              <div>
                {#if name.job !== undefined}<Swatch {instance} job={name.job} />{/if}<span>{name.text}</span>
              </div>
            </th>
            {#each cells as cell, column (column)}<td>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if worksheet.omitted > 0}<p class="note">and {worksheet.omitted} more</p>{/if}
  </div>
</Card>

<style>
  .scroller {
    container-type: inline-size;
    margin-bottom: 0.375rem;
    overflow: auto;
    outline-offset: -2px;
  }

  table {
    white-space: nowrap;
  }

  th,
  td,
  p {
    padding: 0.0625rem 0.75rem 0.0625rem 0;
    font-weight: inherit;
    text-align: right;
  }

  td {
    max-width: 8.5rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  /* The names give way first, so that the figures stay in view. */
  th:first-child {
    width: 100%;
    min-width: 4.5rem;
    max-width: 0;
    padding-right: 0.25rem;
    padding-left: 0.75rem;
    text-align: left;
  }

  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
    color: var(--muted);
    font-size: 0.75rem;
  }

  th div {
    display: flex;
    gap: 0.375rem;
    align-items: center;
  }

  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  @container (min-width: 20rem) {
    td {
      min-width: 4.5rem;
    }
  }

  .pointed {
    background: var(--sunken);
  }

  .marked {
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
