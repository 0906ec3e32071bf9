<script lang="ts">
  import type { AlgorithmInfo, Instance, Objective } from "../../bindings/api/types.ts";
  import { formatValue } from "../../bindings/output/wording/objectives.ts";
  import { byMerit, runLabel, type Run } from "./runs.ts";

  interface Props {
    instance: Instance;
    algorithms: readonly AlgorithmInfo[];
    runs: readonly Run[];
    shown: Run | null;
    objective: Objective;
    onshow: (run: Run) => void;
    onrunall: () => void;
  }
  const { instance, algorithms, runs, shown, objective, onshow, onrunall }: Props = $props();

  const ranked = $derived(runs.filter((run) => run.schedule.objective === objective).sort(byMerit));

  // Only sideways: on a phone, scrollIntoView would also pull the page down to the strip.
  let row: HTMLElement;
  $effect(() => {
    const chip = shown && row.querySelectorAll("button")[ranked.indexOf(shown)];
    if (!chip) return;
    const rightmost = chip.offsetLeft + chip.offsetWidth - row.clientWidth;
    row.scrollLeft = Math.min(Math.max(row.scrollLeft, rightmost), chip.offsetLeft);
  });
</script>

<div class="strip">
  <div class="runs" role="group" aria-labelledby="runs-label" bind:this={row}>
    <span id="runs-label">Runs</span>
    {#each ranked as run (run)}
      <button class="chip" aria-pressed={run === shown} onclick={() => onshow(run)}>
        <span class="name">{runLabel(algorithms, run.algorithm)}</span>
        <strong>{formatValue(instance, objective, run.schedule.value)}</strong>
        {#if run.schedule.runnable === false}<span class="late">cannot run</span>{/if}
      </button>
    {/each}
  </div>
  <button class="chip all" onclick={onrunall}>Run all and compare</button>
</div>

<style>
  .strip {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    padding: 0 var(--inset);
    border-top: 1px solid var(--border);
  }

  /* One line however many there are: the chart keeps its room. */
  .runs {
    /* As high without a chip as with one, so that the chart stands still when the first run ends. */
    box-sizing: content-box;
    min-height: calc(var(--control-height) - 0.5rem);
    position: relative;
    display: flex;
    flex: 1;
    gap: 0.375rem;
    align-items: center;
    min-width: 0;
    padding: 0.5rem 0;
    overflow-x: auto;
    scrollbar-width: thin;
  }

  .chip {
    flex: none;
  }

  #runs-label {
    margin-right: 0.25rem;
    font-size: var(--small);
    font-weight: 600;
  }

  .all {
    color: var(--accent);
    font-weight: 500;
  }

  /* On a phone the chip of a long value needs the whole row. */
  @container sheet (max-width: 26rem) {
    #runs-label {
      display: none;
    }

    .runs .chip {
      max-width: 100%;
    }

    .name {
      overflow: hidden;
      text-overflow: ellipsis;
    }
  }
</style>
