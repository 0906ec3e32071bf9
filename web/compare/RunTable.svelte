<script lang="ts">
  import type { AlgorithmInfo, Instance, Objective } from "../../bindings/api/types.ts";
  import { isOwn, runLabel, type Run } from "../solve/runs.ts";
  import { bestOf, measuresOf } from "./run_table.ts";
  import type { Comparison } from "./state.ts";

  interface Props {
    instance: Instance;
    algorithms: readonly AlgorithmInfo[];
    /** Best first. */
    runs: readonly Run[];
    objective: Objective;
    timings: Comparison["timings"];
    onchoose: (run: Run) => void;
  }
  const { instance, algorithms, runs, objective, timings, onchoose }: Props = $props();

  let sortedBy = $state<string | null>(null);

  const columns = $derived(
    measuresOf(instance, objective, timings).map((measure) => ({ ...measure, best: bestOf(measure, runs) })),
  );
  const sorted = $derived.by(() => {
    const column = columns.find(({ label }) => label === sortedBy);
    const key = (run: Run): number => column?.value(run) ?? Number.MAX_VALUE;
    return [...runs].sort((a, b) => key(a) - key(b));
  });
</script>

<div class="scroller">
  <table aria-label="All runs">
    <thead>
      <tr>
        <th scope="col">Run</th>
        {#each columns as { label, objective: own } (label)}
          <th scope="col" aria-sort={label === sortedBy ? "ascending" : undefined}>
            <button class="quiet" onclick={() => (sortedBy = label)}>
              {#if own === objective}<span class="note">Objective</span>{/if}{label}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each sorted as run (run.algorithm)}
        <tr class:own={isOwn(run)}>
          <th scope="row">
            <button class="quiet" onclick={() => onchoose(run)}>{runLabel(algorithms, run.algorithm)}</button>
            {#if run.schedule.runnable === false}<span class="note late">cannot run</span>{/if}
          </th>
          {#each columns as column (column.label)}
            {@const value = column.value(run)}
            <td>
              {#if value === null}–{:else if value === column.best && run.schedule.runnable !== false}<strong>
                  {column.format(value)}
                </strong><span class="visually-hidden"> , the best </span>
              {:else}{column.format(value)}{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    isolation: isolate;
    flex: 1;
    min-height: 0;
    overflow: auto;
    scroll-padding-top: 3.5rem;
  }

  th,
  td {
    padding: 0 0.5rem;
    border-bottom: 1px solid var(--sunken);
    background: var(--surface);
    text-align: right;
  }

  td {
    position: relative;
    padding-right: 1rem;
    white-space: nowrap;
  }

  thead th {
    position: sticky;
    z-index: 2;
    top: 0;
    padding-block: 0.25rem;
    vertical-align: bottom;
    border-bottom-color: var(--border);
  }

  tr > :first-child {
    position: sticky;
    z-index: 1;
    left: 0;
    padding: 0 0 0 calc(var(--inset) - 0.5rem);
    text-align: left;
  }

  thead tr > :first-child {
    z-index: 3;
    padding: 0.4375rem 0 0.4375rem var(--inset);
  }

  button {
    min-height: calc(var(--control-height) - 0.625rem);
    padding: 0.125rem calc(0.5rem - 1px);
    font: inherit;
    line-height: 1.2;
    outline-offset: -2px;
    text-align: inherit;
  }

  thead .note {
    display: block;
    color: var(--accent);
    font-weight: 400;
  }

  [aria-sort] button {
    text-decoration: underline 2px var(--accent);
    text-underline-offset: 0.25em;
  }

  tbody button {
    min-width: 8.5rem;
    color: var(--accent);
    font-weight: 500;
  }

  .own > * {
    background: var(--accent-soft);
  }

  strong {
    margin-right: -0.375rem;
    padding: 0.125rem 0.375rem;
    border-radius: 0.25rem;
    background: var(--sunken);
    box-shadow: inset 0 0 0 1px var(--control-border);
  }

  @media (min-width: 50rem) {
    tbody button {
      white-space: nowrap;
    }
  }
</style>
