<script lang="ts">
  import type { AlgorithmInfo, Objective } from "../../bindings/api/types.ts";
  import { formatNumber } from "../../bindings/chart/format.ts";
  import type { Run } from "../state/runs.ts";
  import { findAlgorithm } from "../state/state.ts";

  interface Props {
    algorithms: readonly AlgorithmInfo[];
    runs: readonly Run[];
    shown: Run | null;
    objective: Objective;
    onshow: (run: Run) => void;
  }
  const { algorithms, runs, shown, objective, onshow }: Props = $props();

  const ranked = $derived(
    runs.filter((run) => run.schedule.objective === objective).sort((a, b) => a.schedule.value - b.schedule.value),
  );
</script>

<div role="group" aria-labelledby="runs-label">
  <span id="runs-label">Runs</span>
  {#each ranked as run (run)}
    <button class="chip" aria-pressed={run === shown} onclick={() => onshow(run)}>
      {findAlgorithm(algorithms, run.algorithm)?.label}
      <strong>{formatNumber(run.schedule.value)}</strong>
    </button>
  {/each}
  {#if ranked.length < 2 && algorithms.length > 1}
    <p class="note">Choose another algorithm to compare.</p>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    align-items: center;
    min-height: calc(var(--control-height) + 0.5rem + 1px);
    padding: 0.5rem var(--inset);
    border-top: 1px solid var(--border);
  }

  span {
    margin-right: 0.25rem;
    font-size: var(--small);
    font-weight: 600;
  }

  p {
    margin-left: 0.25rem;
  }
</style>
