<script lang="ts">
  import type { DisplibPlan, DisplibProblem } from "../../bindings/api/types.ts";
  import { displibView } from "../../bindings/output/chart/displib_view.ts";
  import type { Grouping } from "../../bindings/output/chart/scene.ts";
  import ChartCanvas from "../chart/ChartCanvas.svelte";
  import { barDetails } from "./details.ts";
  import type { PlanController } from "./plan_controller.ts";

  interface Props {
    chart: PlanController;
    problem: DisplibProblem;
    plan: DisplibPlan;
    grouping: Grouping;
    followed: number | null;
  }
  const { chart, problem, plan, grouping, followed }: Props = $props();
  const view = $derived(displibView(problem, plan, grouping));

  $effect(() => chart.showPlan(view, grouping));
</script>

{#if view.bars.length === 0}
  <p class="note">No train holds a resource in this plan, so there is nothing to draw.</p>
{:else}
  <ChartCanvas
    {chart}
    instance={view.instance}
    label="Gantt chart by {grouping === 'job' ? 'train' : 'resource'}"
    keys="Arrows walk"
    rowCount={grouping === "job" ? problem.trainCount : problem.resources.length}
    {followed}
    describe={(bar) => barDetails(view, bar)}
    mover={null}
  />
  <p class="note">
    <span><i></i> Running</span>
    <span><i class="waiting"></i> Waiting</span>
    <span><i class="overdue"></i> Past its due time</span>
    <span><b aria-hidden="true">◆</b> Due</span>
    {#if followed !== null}
      <button class="link" onclick={() => chart.onFollow(null)}>Following T{followed}: show all</button>
    {/if}
  </p>
{/if}

<style>
  p,
  span {
    display: flex;
    gap: 0 0.375rem;
    align-items: center;
  }

  p {
    flex-wrap: wrap;
    column-gap: 1rem;
    min-height: 2.5rem;
    padding: 0.25rem var(--inset);
  }

  i {
    width: 1.25rem;
    height: 0.75rem;
    border: 1.5px solid var(--muted);
    border-radius: 2px;
    background: var(--muted);
    forced-color-adjust: none;
  }

  .waiting {
    background: color-mix(in srgb, var(--muted) 20%, var(--surface));
  }

  .overdue {
    background: repeating-linear-gradient(135deg, var(--muted) 0 2px, var(--surface) 2px 4px);
  }
</style>
