<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { formatNumber } from "../../../bindings/output/wording/format.ts";
  import Swatch from "../../chart/Swatch.svelte";
  import { columnsOf, isLateness, nameColumnOf, nextOrder, sortJobs, type Order } from "./job_table.ts";

  /** Pages keep ten thousand jobs quick, and unlike a scrolled window they are plain to a screen reader. */
  const PAGE_SIZE = 100;

  interface Props {
    instance: Instance;
    schedule: Schedule;
    followed: number | null;
    onfollow: (job: number | null) => void;
  }
  const { instance, schedule, followed, onfollow }: Props = $props();

  let order = $state.raw<Order | null>(null);
  let first = $state(0);
  let scroller: HTMLElement;

  const columns = $derived(columnsOf(instance, schedule));
  const jobs = $derived(sortJobs(instance, columns, order));
  const last = $derived(Math.min(first + PAGE_SIZE, jobs.length));

  function turnTo(position: number): void {
    if (position < 0 || position >= jobs.length) return;
    first = position;
    scroller.scrollTop = 0;
  }

  function sortBy(label: string): void {
    order = nextOrder(order, label);
    turnTo(0);
  }
</script>

<div class="scroller" bind:this={scroller}>
  <table aria-label="{nameColumnOf(instance)}s">
    <thead>
      <tr>
        {#each [nameColumnOf(instance), ...columns.map(({ label }) => label)] as label (label)}
          <th scope="col" aria-sort={order?.by === label ? (order.descending ? "descending" : "ascending") : undefined}>
            <button class="quiet" onclick={() => sortBy(label)}>
              {label}
              <svg viewBox="0 0 8 12" aria-hidden="true">
                <path class="up" d="M0 5l4-5 4 5z" />
                <path class="down" d="M0 7l4 5 4-5z" />
              </svg>
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each jobs.slice(first, last) as job, position (position)}
        <tr>
          <th scope="row">
            <button
              class="chip quiet"
              aria-pressed={job === followed}
              onclick={() => onfollow(job === followed ? null : job)}
            >
              <Swatch {instance} {job} /><span class="name">{instance.jobs[job].name}</span>
            </button>
          </th>
          {#each columns as column (column.label)}
            {@const value = column.value(job)}
            {@const isLate = isLateness(column.label) && value !== 0}
            <td class:late={isLate}>{isLate ? "+" : ""}{value === null ? "none" : column.format(value)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if jobs.length > PAGE_SIZE}
  <div class="pages">
    <p class="note" aria-live="polite">
      {nameColumnOf(instance)}s {formatNumber(first + 1)} to {formatNumber(last)} of {formatNumber(jobs.length)}
    </p>
    <button aria-disabled={first === 0} onclick={() => turnTo(first - PAGE_SIZE)}>Previous</button>
    <button aria-disabled={last === jobs.length} onclick={() => turnTo(last)}>Next</button>
  </div>
{/if}

<style>
  .scroller {
    flex: 1;
    max-height: 70svh;
    overflow: auto;
    scroll-padding-top: 3rem;
  }

  th,
  td {
    padding: 0.125rem 0;
    border-bottom: 1px solid var(--sunken);
    text-align: right;
    white-space: nowrap;
  }

  td {
    padding-right: 1.0625rem;
  }

  tr > :first-child {
    padding-left: calc(var(--inset) - 0.5rem);
    text-align: left;
  }

  thead th {
    position: sticky;
    top: 0;
    border-color: var(--border);
    background: var(--surface);
  }

  button {
    font-size: inherit;
    outline-offset: -2px;
  }

  thead button {
    padding: 0 0.25rem;
    font-weight: 600;
  }

  thead th:first-child button {
    padding-left: 0.5rem;
  }

  svg {
    width: 0.4375rem;
    fill: var(--border);
  }

  [aria-sort="ascending"] .up,
  [aria-sort="descending"] .down {
    fill: var(--text);
  }

  .name {
    max-width: 22vw;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .pages {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    padding: 0.5rem var(--inset);
    border-top: 1px solid var(--border);
  }

  .pages p {
    flex: 1;
  }

  @media (min-width: 50rem) {
    .scroller {
      max-height: none;
    }

    table {
      padding-right: 0.5rem;
      font-size: 1rem;
    }
  }
</style>
