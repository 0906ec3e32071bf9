<!-- The canvas of any chart, with its gestures and keys, the card of details, and what a screen reader hears. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Instance } from "../../bindings/api/types.ts";
  import type { Marks } from "../../bindings/output/chart/marks.ts";
  import { attachChart } from "./attach_chart.ts";
  import { attachMover, type Mover, type MoveStatus } from "./attach_mover.ts";
  import type { ChartController } from "./chart_controller.ts";
  import type { OperationDetails } from "./details.ts";
  import OperationCard from "./OperationCard.svelte";

  interface Props {
    chart: ChartController;
    instance: Instance;
    label: string;
    /** What the keys do. */
    keys: string;
    /** On a phone, where the page scrolls, the chart's height follows its rows. */
    rowCount: number;
    followed: number | null;
    marks?: Marks;
    describe: (operation: number) => OperationDetails;
    /** For a chart whose job goes on above or below the operation. */
    prefersCardBeside?: boolean;
    mover: Mover | null;
    moveStatus?: MoveStatus;
    onkeydown?: (event: KeyboardEvent) => void;
    /** Lies over the canvas. */
    children?: Snippet;
  }
  const {
    chart,
    instance,
    label,
    keys,
    rowCount,
    followed,
    marks,
    describe,
    prefersCardBeside,
    mover,
    moveStatus,
    onkeydown,
    children,
  }: Props = $props();
  const keysId = $props.id();

  let area: HTMLElement;
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let statusWidth = $state(0);

  $effect(() => (mover ? attachMover(mover, area, () => chart.activeOperation()) : undefined));
  $effect(() => attachChart(chart, area, canvas));
  $effect(() => chart.setMarks(marks));
  $effect(() => chart.setFollowed(followed));

  const chartState = $derived(chart.state);
  const { active, isZoomed, held } = $derived($chartState);
  // Until the next frame, the cursor may still be that of the instance before.
  const operation = $derived(active && active.operation < instance.operations.job.length ? active.operation : null);
  const details = $derived(operation === null ? null : describe(operation));
  const roomAbove = $derived.by(() => (active ? area.getBoundingClientRect().top : 0));
</script>

<div class="chart" style:--rows={rowCount} bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (an application takes the keyboard itself) -->
  <div
    bind:this={area}
    class="area"
    class:zoomed={isZoomed}
    class:pointing={details !== null}
    class:movable={details !== null && !details.hasBegun && mover !== null && !isZoomed}
    class:holding={held !== null}
    role="application"
    aria-roledescription="chart"
    aria-label={label}
    aria-describedby={keysId}
    tabindex="0"
    {onkeydown}
  >
    <canvas bind:this={canvas}></canvas>
  </div>

  {@render children?.()}

  {#if held && moveStatus}
    {@const left = Math.max(0, Math.min(held.x + (held.width - statusWidth) / 2, width - statusWidth))}
    <p
      class="status"
      class:bad={moveStatus.isBad}
      aria-hidden="true"
      data-testid="move"
      style:left="{Math.round(left)}px"
      style:top="{held.y}px"
      bind:offsetWidth={statusWidth}
    >
      {moveStatus.text}
    </p>
  {:else if details && active && !held && marks?.chain?.kind !== "circuit"}
    <OperationCard
      {instance}
      {details}
      bar={active.box}
      bounds={{ width, height }}
      {roomAbove}
      prefersBeside={prefersCardBeside}
    />
  {/if}
  <p class="visually-hidden" aria-live="polite" data-testid="spoken-details">
    {moveStatus
      ? moveStatus.spoken
      : details
        ? `${[details.title, ...details.lines, details.verdict].join(". ")}.`
        : ""}
  </p>
</div>
<p id={keysId} class="keys note no-print">
  {keys}, Enter follows, + − 0 zoom, Shift + arrows pan, Esc lets go.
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

  .movable {
    cursor: grab;
  }

  .holding {
    cursor: grabbing;
  }

  .status {
    position: absolute;
    z-index: 2;
    padding: 0.125rem 0.625rem;
    border-radius: 1rem;
    background: var(--accent);
    box-shadow: var(--shadow);
    color: var(--on-accent);
    font-size: var(--small);
    font-weight: 600;
    pointer-events: none;
    transform: translateY(calc(-100% - 0.5rem));
    white-space: nowrap;
  }

  .status.bad {
    background: var(--late);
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

  :global([data-display="embedded"]) .chart {
    flex: 1;
    height: auto;
    min-height: 15rem;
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

  @media print {
    .chart,
    :global([data-display="embedded"]) .chart {
      height: auto;
      margin-inline: 0;
      break-inside: avoid;
    }

    .area {
      position: static;
      outline: none;
    }

    canvas {
      height: auto;
      max-height: 58vh;
      object-fit: contain;
      object-position: left top;
    }
  }
</style>
