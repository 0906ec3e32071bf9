<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { canFold } from "../../../bindings/output/chart/time_scale.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import Tabs from "../../app/controls/Tabs.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import { GanttController } from "../../chart/gantt_controller.ts";
  import FoldButton from "../../chart/FoldButton.svelte";
  import OnDemand from "../../chart/OnDemand.svelte";
  import ZoomButtons from "../../chart/ZoomButtons.svelte";
  import ChallengeBanner from "../../classroom/challenge/ChallengeBanner.svelte";
  import RefusalNotice from "../../classroom/hand/RefusalNotice.svelte";
  import { refusalOf } from "../../classroom/hand/wording.ts";
  import AlgorithmStepper from "../../classroom/present/AlgorithmStepper.svelte";
  import { jobInQuestion } from "../../classroom/why/explainer.ts";
  import WhyPanel from "../../classroom/why/WhyPanel.svelte";
  import { questionOf } from "../../classroom/why/wording.ts";
  import { baseOf } from "../../railway/state.ts";
  import UndoButtons from "../../undo/UndoButtons.svelte";
  import RunStrip from "../RunStrip.svelte";
  import { currentRun } from "../state.ts";
  import Headline from "./Headline.svelte";
  import JobChips from "./JobChips.svelte";
  import JobTable from "./JobTable.svelte";
  import Legend from "./Legend.svelte";
  import ScheduleChart from "./ScheduleChart.svelte";

  const { workbench, instance, onhandin }: { workbench: Workbench; instance: Instance; onhandin: () => void } =
    $props();
  const { algorithms, settings, shown, runs, progress, followed, folds } = $derived($workbench);
  const { display, move, challenge, isAskingWhy, answer } = $derived($workbench);
  const schedule = $derived(shown?.schedule);
  const preview = $derived(move?.result?.schedule ?? undefined);
  const refusal = $derived(move && schedule && refusalOf(instance, schedule, move));
  const { view, objective } = $derived(settings);
  const words = $derived(vocabularyOf(instance));

  const isStale = $derived(progress !== null && shown !== null && currentRun($workbench) === null);

  const follow = (job: number | null): void => workbench.explainer.follow(job);
  // It outlives the canvas, so that a look at the table keeps the zoom.
  const chart = new GanttController(follow);
  // A what-if change makes a new instance, and keeps the zoom too.
  const opened = $derived(baseOf($workbench));
  $effect(() => opened && chart.camera.fit());

  /** On a phone the answer lies below the chart. An embedded page must not scroll its host. */
  function bringIntoView(element: HTMLElement): void {
    if (display !== "embedded") element.scrollIntoView({ block: "nearest" });
  }

  let whyButton = $state<HTMLElement>();
  function closeAnswer(): void {
    follow(null);
    whyButton?.focus();
  }
</script>

<section class="sheet {display}" aria-label="Schedule">
  {#if progress}
    <progress aria-label="Solving" value={progress.fraction}></progress>
  {/if}
  {#if challenge && schedule}
    <ChallengeBanner
      {instance}
      {challenge}
      reached={schedule.value}
      canRun={schedule.runnable !== false}
      canDrag={view === "machine"}
      {onhandin}
    />
  {/if}
  <div class="head">
    <Headline
      {workbench}
      {instance}
      {schedule}
      {preview}
      objective={schedule?.objective ?? objective}
      isRunning={progress !== null}
    />

    <div
      class="toolbar"
      class:covered={refusal}
      class:crowded={instance.line || canFold(instance)}
      class:folding={canFold(instance)}
    >
      {#if display !== "embedded"}
        <Tabs
          label="View"
          panel="view"
          tabs={{
            ...(instance.line && { line: "Time–distance" }),
            machine: `By ${words.machine}`,
            job: `By ${words.job}`,
            table: "Table",
          }}
          chosen={view}
          onchoose={(chosen) => workbench.solving.chooseView(chosen)}
        />
      {/if}
      {#if schedule}
        {@const job = followed ?? jobInQuestion(schedule)}
        <div class="actions">
          <button
            class="quiet why"
            data-short={schedule.tardiness[job] > 0 ? "Why late?" : "Why?"}
            aria-expanded={isAskingWhy}
            bind:this={whyButton}
            onclick={() => (isAskingWhy ? follow(null) : workbench.explainer.askWhy(job))}
          >
            <span>{questionOf(instance, schedule.tardiness, job)}</span>
          </button>
          <UndoButtons {workbench} />
        </div>
        {#if view !== "table"}
          <div class="zoom">
            {#if view !== "line"}<FoldButton
                {instance}
                {folds}
                onfold={(wanted) => workbench.solving.fold(wanted)}
              />{/if}
            <ZoomButtons {chart} />
          </div>
        {/if}
      {/if}
    </div>

    {#if move && refusal}
      <RefusalNotice {refusal} isRefused={!move.isHeld} ondismiss={() => workbench.hand.cancel()} />
    {/if}
  </div>

  <div class="body">
    <div
      class="view"
      class:stale={isStale}
      id="view"
      role={display === "embedded" ? undefined : "tabpanel"}
      aria-labelledby={display === "embedded" ? undefined : `view-${view}`}
    >
      {#if !schedule}
        <p class="waiting note">{progress || challenge ? "Solving…" : "No schedule yet. Choose Solve to make one."}</p>
      {:else if view === "table"}
        {#key instance}<JobTable {instance} {schedule} {followed} onfollow={follow} />{/key}
      {:else if view === "line"}
        <OnDemand load={() => import("../../railway/diagram/LineView.svelte")}>
          {#snippet children(LineView)}
            {#key opened}<LineView {workbench} camera={chart.camera} {instance} {schedule} />{/key}
          {/snippet}
        </OnDemand>
        <!-- The diagram names its trains, and on a projector needs the height. -->
        {#if display !== "presenting"}<JobChips {instance} {schedule} isOneRow {followed} onfollow={follow} />{/if}
      {:else}
        <ScheduleChart {workbench} {chart} {instance} {schedule} grouping={view} />
        <JobChips {instance} {schedule} {preview} {followed} onfollow={follow} />
        {#if display === "normal" && !answer}<Legend {instance} {schedule} grouping={view} />{/if}
      {/if}
    </div>
    {#if answer}
      <div class="answer" {@attach bringIntoView}><WhyPanel {instance} {answer} onclose={closeAnswer} /></div>
    {/if}
  </div>

  {#if !challenge && display === "normal"}
    <RunStrip
      {instance}
      {algorithms}
      {runs}
      {shown}
      {objective}
      onshow={(run) => workbench.solving.showRun(run)}
      onrunall={() => workbench.comparing.runAll()}
    />
  {:else if !challenge && !answer && display === "presenting"}
    <AlgorithmStepper {workbench} />
  {/if}
</section>

<style>
  section {
    container: sheet / inline-size;
  }

  .head {
    position: relative;
  }

  .covered {
    visibility: hidden;
  }

  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--inset);
    border-bottom: 1px solid var(--border);
  }

  .zoom {
    display: flex;
  }

  .actions {
    display: flex;
    flex: 1 1 0;
    justify-content: flex-end;
    min-width: 0;
  }

  .why {
    min-width: 0;
    padding: 0 0.5rem;
    overflow: hidden;
    color: var(--accent);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .embedded .why {
    margin: 0 auto 0 -0.25rem;
  }

  @container sheet (max-width: 52rem) {
    .crowded {
      --tab-padding: 0.375rem;
    }

    /* Beside a fourth tab or the fold, Undo and the zoom, the question has no room for the train's name. */
    .crowded .why:not(:only-child) span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }

    .crowded .why:not(:only-child)::after {
      content: attr(data-short);
      content: attr(data-short) / "";
    }
  }

  /* A line of their own, always there, so that the chart stands still when Undo appears. */
  @container sheet (max-width: 38rem) {
    section:not(.embedded) .actions {
      flex-basis: 100%;
      order: -1;
      justify-content: space-between;
      margin: -0.375rem 0 -0.25rem -0.3125rem;
    }

    /* The tabs leave no room on their line, so the zoom moves up to this one. */
    section:not(.embedded) .crowded .actions {
      flex-basis: calc(100% - 8rem);
    }

    section:not(.embedded) .folding .actions {
      flex-basis: calc(100% - 10.25rem);
    }

    section:not(.embedded) .crowded .zoom {
      order: -1;
      margin: -0.375rem 0 -0.25rem;
    }
  }

  .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }

  .answer {
    display: grid;
    min-height: 0;
    border-top: 1px solid var(--border);
  }

  @container sheet (min-width: 40rem) {
    .body {
      flex-direction: row;
    }

    .answer {
      flex: 0 0 clamp(16rem, 30%, 21rem);
      border-top: 0;
      border-left: 1px solid var(--border);
      --inset: 0.75rem;
    }
  }

  .view {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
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
    .waiting {
      padding: 0;
    }
  }
</style>
