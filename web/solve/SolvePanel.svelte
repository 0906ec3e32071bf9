<script lang="ts">
  import type { Instance, Objective } from "../../bindings/api/types.ts";
  import { capitalised } from "../../bindings/output/wording/phrases.ts";
  import { formatValue, objectivesOf, objectiveWords } from "../../bindings/output/wording/objectives.ts";
  import type { Workbench } from "../app/workbench.ts";
  import AlgorithmOptions from "./AlgorithmOptions.svelte";
  import ProgressCurve from "./ProgressCurve.svelte";
  import { isListed, isOwn } from "./runs.ts";
  import { findAlgorithm } from "./settings.ts";
  import { currentRun } from "./state.ts";
  import { formatSeconds, outcomeOf } from "./wording.ts";

  const TIME_LIMITS = [2, 10, 30, 60, 300];

  const { workbench, instance }: { workbench: Workbench; instance: Instance } = $props();
  const { algorithms, settings, progress, shown } = $derived($workbench);

  const chosen = $derived(findAlgorithm(algorithms, settings.algorithm));
  const limit = $derived(chosen?.defaultSeconds ? (settings.seconds ?? chosen.defaultSeconds) : null);
  const limits = $derived(limit === null ? [] : [...new Set([...TIME_LIMITS, limit])].sort((a, b) => a - b));

  const run = $derived(isOwn(shown) && !progress ? shown : currentRun($workbench));
  const canImprove = $derived(run !== null && !run.schedule.optimal && algorithms.some(({ anytime }) => anytime));

  // One button changes its role, so that it keeps the keyboard's focus from Stop to Keep going.
  const action = $derived.by(() => {
    if (progress) return { label: "Stop", act: () => workbench.solving.stop() };
    if (!canImprove)
      return { label: run && isListed(run) ? "Solve again" : "Solve", act: () => workbench.solving.solve() };
    return {
      label: chosen?.anytime && isListed(run) ? "Keep going" : "Improve this schedule",
      act: () => workbench.solving.improve(),
    };
  });
</script>

<section aria-label="Solving">
  <div class="field">
    <label for="algorithm">Algorithm</label>
    <select
      id="algorithm"
      aria-describedby="algorithm-summary"
      value={settings.algorithm}
      onchange={(event) => workbench.solving.chooseAlgorithm(event.currentTarget.value)}
    >
      <AlgorithmOptions {algorithms} />
    </select>
    <p class="note" id="algorithm-summary">{chosen?.summary}</p>
  </div>

  <div class="row">
    <div class="field objective">
      <label for="objective">Minimise</label>
      <select
        id="objective"
        aria-describedby="aim"
        value={settings.objective}
        onchange={(event) => workbench.solving.chooseObjective(event.currentTarget.value as Objective)}
      >
        {#each objectivesOf(instance, settings.objective) as objective (objective)}
          {@const { choice, meaning } = objectiveWords(instance, objective)}
          <option value={objective} title={capitalised(meaning)}>{choice}</option>
        {/each}
      </select>
    </div>
    {#if limit !== null}
      <div class="field">
        <label for="limit">Time limit</label>
        <select
          id="limit"
          value={limit}
          onchange={(event) => workbench.solving.chooseSeconds(Number(event.currentTarget.value))}
        >
          {#each limits as seconds (seconds)}
            <option value={seconds}>{seconds % 60 === 0 ? `${seconds / 60} min` : `${seconds} s`}</option>
          {/each}
        </select>
      </div>
    {/if}
  </div>
  {#if chosen && !chosen.objectives.includes(settings.objective)}
    <p class="note" id="aim">This algorithm does not look at the objective.</p>
  {/if}

  <div class="row" class:running={progress}>
    <button class:stop={progress} class:primary={progress || canImprove || !run} onclick={action.act}>
      {action.label}
    </button>
    {#if canImprove && limit !== null && !progress && isListed(run)}
      <button onclick={() => workbench.solving.solve()}>Start over</button>
    {/if}
  </div>

  <div class="outcome">
    <p class="note" data-testid="outcome">
      {#if progress}
        Solving… {formatSeconds(Math.max(progress.seconds, run?.status === "running" ? run.seconds : 0))}
      {:else}
        {run ? outcomeOf(run) : "No schedule from this algorithm yet"}
      {/if}
    </p>
    {#if run && chosen?.anytime && run.curve.length > (run.schedule.optimal ? 1 : 0)}
      <ProgressCurve
        {run}
        format={(value) => formatValue(instance, settings.objective, value)}
        remaining={progress && limit !== null ? Math.max(0, limit - progress.seconds) : 0}
      />
    {/if}
    {#each run?.notices ?? [] as notice, index (index)}<p class="notice">{notice}</p>{/each}
  </div>
</section>

<style>
  section {
    display: grid;
    gap: 0.75rem;
    align-content: start;
    padding: 0.25rem 0.5rem;
  }

  .row {
    display: flex;
    min-height: var(--control-height);
    gap: 0.5rem;
  }

  .row > * {
    flex: 1;
  }

  .row > .objective {
    flex: 1.9;
  }

  #limit {
    padding-right: 1.5rem;
  }

  button {
    padding-inline: 0.25rem;
  }

  .outcome {
    display: grid;
    gap: 0.375rem;
  }

  .notice {
    padding: 0.5rem 0.625rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--small);
  }

  /* On a phone this panel lies below the chart, and Stop must stay in reach. A quick run ends before it shows. */
  @media (max-width: 49.99rem) {
    .stop {
      position: fixed;
      z-index: 2;
      right: 1rem;
      bottom: 1rem;
      width: 6rem;
      animation: 0.4s step-end appear;
      box-shadow: var(--shadow);
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @media (min-width: 50rem) {
    /* Its parts belong to the scrolling sidebar itself, so that Stop can stay in reach all along it. */
    section {
      display: contents;
    }

    section > :first-child {
      padding-top: 1rem;
      border-top: 1px solid var(--border);
    }

    section > * + * {
      margin-top: 0.75rem;
    }

    .running {
      position: sticky;
      z-index: 2;
      bottom: 0.25rem;
      background: var(--page);
      box-shadow: 0 0 0 0.25rem var(--page);
    }
  }
</style>
