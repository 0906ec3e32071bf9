<script lang="ts">
  import type { Workbench } from "../../app/workbench.ts";
  import { PAPER, runLabel } from "../../solve/runs.ts";
  import { findAlgorithm } from "../../solve/settings.ts";
  import { stepAlgorithm } from "./clicker.ts";

  const { workbench }: { workbench: Workbench } = $props();
  const { algorithms, settings, shown, progress } = $derived($workbench);
  const name = $derived(progress || !shown ? settings.algorithm : shown.algorithm);
  const unlisted = $derived(name === PAPER ? "Stations hold any number of trains." : "Made by hand.");
</script>

<div role="group" aria-label="Algorithm on show">
  <button aria-label="Previous algorithm" onclick={() => stepAlgorithm(workbench, $workbench, -1)}>‹</button>
  <button aria-label="Next algorithm" onclick={() => stepAlgorithm(workbench, $workbench, 1)}>›</button>
  <p>
    <strong>{runLabel(algorithms, name)}</strong>
    <span class="note">{findAlgorithm(algorithms, name)?.summary ?? unlisted}</span>
  </p>
  {#if progress}
    <button onclick={() => workbench.solving.stop()}>Stop</button>
  {:else}
    <button onclick={() => workbench.comparing.runAll()}>Run all</button>
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    min-height: 3.25rem;
    padding: 0.25rem var(--inset);
    border-top: 1px solid var(--border);
    --control-height: 1.875rem;
  }

  p {
    flex: 1;
    padding: 0 0.375rem;
    line-height: 1.25;
  }

  strong {
    margin-right: 0.25rem;
  }
</style>
