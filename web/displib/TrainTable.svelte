<script lang="ts">
  import type { DisplibPlan } from "../../bindings/api/types.ts";
  import { formatNumber } from "../../bindings/output/wording/format.ts";

  const { plan, onfollow }: { plan: DisplibPlan; onfollow: (train: number) => void } = $props();
  const { costs, delays, waits } = $derived(plan);
  const trains = $derived([...costs.keys()].sort((a, b) => costs[b] - costs[a]));
</script>

<div>
  <table>
    <caption class="visually-hidden">The trains, the dearest first</caption>
    <thead>
      <tr>
        {#each ["Train", "Waiting", "Delay", "Cost"] as heading (heading)}<th scope="col">{heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each trains as train (train)}
        <tr>
          <th scope="row">
            <button class="link" title="Follow it in the chart" onclick={() => onfollow(train)}>T{train}</button>
          </th>
          <td>{formatNumber(waits[train])}</td>
          <td class:late={delays[train] > 0}>{formatNumber(delays[train])}</td>
          <td>{formatNumber(costs[train])}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    max-height: 70svh;
    margin: 0 var(--inset) 0.5rem;
    overflow: auto;
  }

  table {
    max-width: 36rem;
  }

  th,
  td {
    padding: 0.125rem 0.5rem;
    border-bottom: 1px solid var(--border);
    text-align: right;
  }

  tr > :first-child {
    text-align: left;
  }

  thead th {
    position: sticky;
    top: 0;
    padding-block: 0.5rem;
    background: var(--surface);
  }

  @media (min-width: 50rem) {
    div {
      max-height: none;
    }
  }
</style>
