<script lang="ts">
  import { onMount } from "svelte";
  import type { Instance } from "../../bindings/api/types.ts";
  import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
  import CloseButton from "../app/controls/CloseButton.svelte";
  import Tabs from "../app/controls/Tabs.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import { createCamera } from "../chart/camera.ts";
  import { GanttController } from "../chart/gantt_controller.ts";
  import FoldButton from "../chart/FoldButton.svelte";
  import ZoomButtons from "../chart/ZoomButtons.svelte";
  import { rankedRuns } from "../solve/runs.ts";
  import RunPair from "./RunPair.svelte";
  import RunTable from "./RunTable.svelte";
  import type { Comparison } from "./state.ts";

  const { workbench, instance, comparison }: { workbench: Workbench; instance: Instance; comparison: Comparison } =
    $props();
  const { comparing } = $derived(workbench);
  const { algorithms, runs, settings, folds } = $derived($workbench);
  const { pair, running, timings } = $derived(comparison);
  const words = $derived(vocabularyOf(instance));

  const ranked = $derived(rankedRuns(runs, settings.objective));
  const [upper, lower] = $derived([0, 1].map((side) => ranked.find(({ algorithm }) => algorithm === pair?.[side])));
  const grouping = $derived(settings.view === "table" ? "machine" : settings.view);
  const tab = $derived(pair ? grouping : "all");
  const tabs = $derived({
    all: "All runs",
    ...(instance.line && { line: "Two time–distance" }),
    machine: `Two by ${words.machine}`,
    job: `Two by ${words.job}`,
  });
  const isIncomplete = $derived(algorithms.some(({ name }) => !ranked.some(({ algorithm }) => algorithm === name)));

  const camera = createCamera();
  const charts = [0, 1].map(() => new GanttController((job) => workbench.explainer.follow(job), camera));

  function choose(chosen: typeof tab): void {
    comparing.choosePair(chosen === "all" ? null : (pair ?? comparing.suggestPair()));
    if (chosen !== "all") workbench.solving.chooseView(chosen);
  }

  // The button that led here is gone, and with it the keyboard's focus.
  let section: HTMLElement;
  onMount(() => {
    if (document.activeElement === document.body && $workbench.display !== "embedded") section.focus();
  });
</script>

<section class="sheet" aria-label="Comparison" tabindex="-1" bind:this={section}>
  {#if running}<progress aria-label="Running all" value={running.fraction}></progress>{/if}
  <div class="toolbar">
    <div class="tabs"><Tabs label="Comparison" panel="comparison" {tabs} chosen={tab} onchoose={choose} /></div>
    {#if upper && lower}<div class="zoom">
        {#if grouping !== "line"}<FoldButton
            {instance}
            {folds}
            onfold={(wanted) => workbench.solving.fold(wanted)}
          />{/if}
        <ZoomButtons chart={charts[0]} />
      </div>{/if}
    <CloseButton label="Close the comparison" onclick={() => comparing.close()} />
  </div>

  <div class="panel" id="comparison" role="tabpanel" aria-labelledby="comparison-{tab}">
    {#if upper && lower}
      <RunPair {workbench} {instance} {charts} runs={ranked} {upper} {lower} {grouping} />
    {:else}
      <RunTable
        {instance}
        {algorithms}
        runs={ranked}
        objective={settings.objective}
        {timings}
        onchoose={(run) => workbench.solving.showRun(run)}
      />
    {/if}
  </div>

  {#if running || !pair}
    <div class="status">
      <p class="note" role="status">
        {running
          ? `Running ${running.label}…`
          : "Less is better, and the least of each column is marked. A name shows its schedule."}
      </p>
      {#if running || isIncomplete}
        <button onclick={() => (running ? comparing.stop() : comparing.runAll())}>
          {running ? "Stop" : "Run the rest"}
        </button>
      {/if}
    </div>
  {/if}
</section>

<style>
  .zoom {
    display: flex;
  }

  section {
    outline: none;
  }

  .toolbar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.25rem 0.25rem 0 calc(var(--inset) / 2);
    border-bottom: 1px solid var(--border);
  }

  .tabs {
    margin-bottom: -1px;
    padding-bottom: 1px;
    overflow: auto hidden;
    scrollbar-width: none;
  }

  .tabs :global(:focus-visible) {
    outline-offset: -2px;
  }

  .zoom {
    margin: 0 0.5rem 0 auto;
  }

  @media (max-width: 34rem) {
    .zoom {
      display: none;
    }
  }

  .panel {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .status {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    justify-content: space-between;
    min-height: calc(var(--control-height) + 0.75rem + 1px);
    padding: 0.375rem var(--inset);
    border-top: 1px solid var(--border);
  }

  .status button {
    flex: none;
  }
</style>
