<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import type { Box } from "../../bindings/output/chart/geometry.ts";
  import type { OperationDetails } from "./details.ts";
  import Swatch from "./Swatch.svelte";

  const DISTANCE = 8;
  /** On a chart this narrow the card would hide the job that it describes, so it goes above the chart. */
  const NARROW_CHART = 500;

  interface Props {
    instance: Instance;
    details: OperationDetails;
    bar: Box;
    bounds: Pick<Box, "width" | "height">;
    /** From the top of the window to the chart. */
    roomAbove: number;
    prefersBeside?: boolean;
  }
  const { instance, details, bar, bounds, roomAbove, prefersBeside = false }: Props = $props();

  let width = $state(0);
  let height = $state(0);

  const within = (value: number, most: number): number => Math.max(0, Math.min(value, most));

  const { left, top } = $derived.by(() => {
    // Placed before it is measured, the card could stick out and widen a phone's page.
    if (width === 0) return { left: 0, top: 0 };
    const centred = within(bar.x + (bar.width - width) / 2, bounds.width - width);
    if (bounds.width < NARROW_CHART && roomAbove >= height) return { left: centred, top: -height };
    const sides = prefersBeside ? [bar.x + bar.width + 3 * DISTANCE, bar.x - 3 * DISTANCE - width] : [];
    const side = sides.find((x) => x >= 0 && x + width <= bounds.width);
    if (side !== undefined)
      return { left: side, top: within(bar.y + (bar.height - height) / 2, bounds.height - height) };
    const [below, above] = [bar.y + bar.height + DISTANCE, bar.y - DISTANCE - height];
    return { left: centred, top: below + height > bounds.height && above >= 0 ? above : below };
  });
</script>

<!-- The chart speaks the same details through its live region. -->
<div
  class="card"
  aria-hidden="true"
  data-testid="details"
  style:transform="translate({Math.round(left)}px, {Math.round(top)}px)"
  style:opacity={width === 0 ? 0 : 1}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  <p class="title"><Swatch {instance} job={details.job} /> {details.title}</p>
  {#each details.lines as line, index (index)}<p class="note">{line}</p>{/each}
  <p class:late={details.isLate}>{details.verdict}</p>
</div>

<style>
  .card {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: min(28rem, 100%);
    padding: 0.5rem 0.75rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--small);
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  @media (max-width: 32rem) {
    .card {
      width: 100%;
      max-width: none;
    }
  }

  .title {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    font-weight: 600;
  }
</style>
