<script lang="ts">
  import type { DisplibProblem } from "../../bindings/api/types.ts";
  import type { Grouping } from "../../bindings/output/chart/scene.ts";
  import { formatNumber } from "../../bindings/output/wording/format.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import Tabs from "../app/controls/Tabs.svelte";
  import ZoomButtons from "../chart/ZoomButtons.svelte";
  import type { Dispatch } from "./dispatcher.ts";
  import { PlanController } from "./plan_controller.ts";
  import PlanChart from "./PlanChart.svelte";
  import TrainTable from "./TrainTable.svelte";

  const { problem, dispatch }: { problem: DisplibProblem; dispatch: Dispatch } = $props();
  const { plan, progress, failure } = $derived(dispatch);
  const lateCount = $derived(plan?.delays.filter((delay) => delay > 0).length ?? 0);

  let view = $state<Grouping | "table">("job");
  let followed = $state<number | null>(null);
  const chart = new PlanController((train) => (followed = train));

  function follow(train: number): void {
    followed = train;
    view = "job";
  }
</script>

<section class="sheet" aria-label="Plan">
  {#if progress}<progress aria-label="Solving" value={progress.fraction}></progress>{/if}
  {#if plan}
    <div class="headline" aria-busy={progress !== null}>
      <p><strong data-testid="value" data-value={plan.value}>{formatNumber(plan.value)}</strong> <b>Cost</b></p>
      <p>
        <span class:late={lateCount > 0}>{lateCount} of {counted(problem.trainCount, "train")} late</span>
        {#if plan.optimal}
          <span class="note">Proved optimal</span>
        {:else if plan.lowerBound > 0}
          <span class="note">No plan costs less than {formatNumber(plan.lowerBound)}</span>
        {/if}
      </p>
    </div>
    <div class="toolbar">
      <Tabs
        label="View"
        panel="plan"
        tabs={{ job: "By train", machine: "By resource", table: "Table" }}
        chosen={view}
        onchoose={(chosen) => (view = chosen)}
      />
      {#if view !== "table"}<ZoomButtons {chart} />{/if}
    </div>
    {#if failure}<p class="failure late" role="alert">{failure.message}</p>{/if}
    <div class="view" id="plan" role="tabpanel" aria-labelledby="plan-{view}">
      {#if view === "table"}
        <TrainTable {plan} onfollow={follow} />
      {:else}
        <PlanChart {chart} {problem} {plan} grouping={view} {followed} />
      {/if}
    </div>
  {:else if failure}
    <p class="empty" role="alert">{failure.message}</p>
  {:else}
    <p class="empty note">{progress ? "Solving…" : "No plan yet. Choose Solve to make one."}</p>
  {/if}
</section>

<style>
  .headline,
  .headline p,
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    align-items: center;
    justify-content: space-between;
  }

  .headline,
  .failure {
    padding: 0.75rem max(var(--inset), 0.75rem) 0.375rem;
  }

  strong {
    font-size: clamp(1.75rem, 1.25rem + 2vw, 2.5rem);
    letter-spacing: -0.02em;
    line-height: 1;
  }

  .toolbar {
    column-gap: 0;
    padding: 0 var(--inset);
    border-bottom: 1px solid var(--border);
  }

  .view {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }

  .empty {
    max-width: 34rem;
    margin: auto;
    padding: 6rem 1rem;
    text-align: center;
  }
</style>
