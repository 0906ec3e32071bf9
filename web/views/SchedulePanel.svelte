<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import { GanttController } from "../chart/gantt_controller.ts";
  import { currentRun } from "../state/state.ts";
  import type { Workbench } from "../state/workbench.ts";
  import GanttChart from "./GanttChart.svelte";
  import Headline from "./Headline.svelte";
  import JobChips from "./JobChips.svelte";
  import JobTable from "./JobTable.svelte";
  import Legend from "./Legend.svelte";
  import RunStrip from "./RunStrip.svelte";
  import ViewTabs from "./ViewTabs.svelte";
  import ZoomButtons from "./ZoomButtons.svelte";

  const { workbench, instance }: { workbench: Workbench; instance: Instance } = $props();
  const { algorithms, settings, shown, runs, progress, followed } = $derived($workbench);
  const schedule = $derived(shown?.schedule);
  const { view } = $derived(settings);

  const isStale = $derived(progress !== null && shown !== null && currentRun($workbench) === null);

  const follow = (job: number | null): void => workbench.follow(job);
  // It outlives the canvas, so that a look at the table keeps the zoom.
  const chart = new GanttController(follow);
</script>

<section aria-label="Schedule">
  {#if progress}
    <progress aria-label="Solving" value={progress.fraction}></progress>
  {/if}
  <Headline {instance} {schedule} objective={schedule?.objective ?? settings.objective} isRunning={progress !== null} />

  <div class="toolbar">
    <ViewTabs {view} panel="view" onchoose={(chosen) => workbench.navigation.chooseView(chosen)} />
    {#if view !== "table" && schedule}<p class="hint note">Click a bar, scroll to zoom</p>
      <ZoomButtons {chart} />{/if}
  </div>

  <div class="view" class:stale={isStale} id="view" role="tabpanel" aria-labelledby="tab-{view}">
    {#if !schedule}
      <p class="waiting note">{progress ? "Solving…" : "No schedule yet. Choose Solve to make one."}</p>
    {:else if view === "table"}
      {#key instance}<JobTable {instance} {schedule} {followed} onfollow={follow} />{/key}
    {:else}
      <GanttChart {chart} {instance} {schedule} grouping={view} {followed} />
      <JobChips {instance} {schedule} {followed} onfollow={follow} />
      <Legend {instance} grouping={view} />
    {/if}
  </div>

  <RunStrip
    {algorithms}
    {runs}
    {shown}
    objective={settings.objective}
    onshow={(run) => workbench.solving.showRun(run)}
  />
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    grid-area: schedule;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    --inset: 0.5rem;
  }

  progress {
    position: absolute;
    top: -1px;
    left: var(--radius);
    width: calc(100% - 2 * var(--radius));
    height: 3px;
    border: 0;
    background: none;
    appearance: none;
  }

  progress::-webkit-progress-bar {
    background: none;
  }

  progress::-webkit-progress-value {
    background: var(--accent);
  }

  progress::-moz-progress-bar {
    background: var(--accent);
  }

  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--inset);
    border-bottom: 1px solid var(--border);
  }

  .hint {
    display: none;
    margin: 0 1rem 0 auto;
  }

  @media (min-width: 62rem) and (not (pointer: coarse)) {
    .hint {
      display: block;
    }
  }

  .view {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  /* The schedule before stays until the new run has one. The delay spares a quick run from flickering. */
  .stale {
    opacity: 0.4;
    transition: opacity 0s 0.4s;
  }

  .waiting {
    margin: auto;
    padding: 9rem 1rem;
  }

  @media (min-width: 50rem) {
    section {
      --inset: 1rem;
    }

    .waiting {
      padding: 0;
    }
  }
</style>
