<script lang="ts">
  import type { Instance, Schedule } from "../../bindings/api/types.ts";
  import type { Grouping } from "../../bindings/chart/scene.ts";
  import { attachChart } from "../chart/attach_chart.ts";
  import type { GanttController } from "../chart/gantt_controller.ts";
  import { detailsOf } from "../state/wording.ts";
  import OperationCard from "./OperationCard.svelte";

  interface Props {
    chart: GanttController;
    instance: Instance;
    schedule: Schedule;
    grouping: Grouping;
    followed: number | null;
  }
  const { chart, instance, schedule, grouping, followed }: Props = $props();

  let area: HTMLElement;
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);

  $effect(() => attachChart(chart, area, canvas));
  $effect(() => chart.show(instance, schedule, grouping));
  $effect(() => chart.setFollowed(followed));

  const chartState = $derived(chart.state);
  const { active, isZoomed } = $derived($chartState);
  // Until the next frame, the cursor may still be that of the instance before.
  const operation = $derived(active && active.operation < schedule.starts.length ? active.operation : null);
  const details = $derived(operation === null ? null : detailsOf(instance, schedule, operation));
  const roomAbove = $derived.by(() => (active ? area.getBoundingClientRect().top : 0));
  const rowCount = $derived((grouping === "job" ? instance.jobs : instance.machines).length);
</script>

<div class="chart" style:--rows={rowCount} bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (an application takes the keyboard itself) -->
  <div
    bind:this={area}
    class="area"
    class:zoomed={isZoomed}
    class:pointing={details !== null}
    role="application"
    aria-roledescription="chart"
    aria-label="Gantt chart by {grouping}"
    aria-describedby="chart-keys"
    tabindex="0"
  >
    <canvas bind:this={canvas}></canvas>
  </div>

  {#if details && active}
    <OperationCard {details} bar={active.box} bounds={{ width, height }} {roomAbove} />
  {/if}
  <p class="visually-hidden" aria-live="polite" data-testid="spoken-details">
    {details ? `${[details.title, ...details.lines, details.verdict].join(". ")}.` : ""}
  </p>
</div>
<p id="chart-keys" class="keys note">
  Arrows move, Enter follows a job, + and − zoom, 0 fits, Shift and arrows pan, Esc lets go.
</p>

<style>
  .chart {
    position: relative;
    height: clamp(12rem, var(--rows) * 3rem + 4.5rem, max(18rem, 62svh));
    margin: 0.5rem calc(var(--inset) - 0.5rem) 0;
  }

  .area {
    position: absolute;
    inset: 0;
    border-radius: 2px;
    outline-offset: -1px;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
  }

  .zoomed {
    cursor: grab;
    touch-action: none;
  }

  .pointing {
    cursor: pointer;
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
    font-size: 0.75rem;
  }

  .keys {
    position: absolute;
    z-index: 1;
    bottom: 0;
    display: none;
    width: 100%;
    padding: 0 var(--inset) 0.625rem;
    background: var(--surface);
  }

  .chart:has(:focus-visible) + .keys {
    display: block;
  }

  @media (min-width: 50rem) {
    .chart {
      flex: 1;
      height: auto;
      min-height: 8rem;
    }

    canvas {
      font-size: 0.875rem;
    }
  }
</style>
