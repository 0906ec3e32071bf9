<script lang="ts">
  import { scaleLinear } from "d3-scale";
  import type { Run } from "./runs.ts";

  const HEIGHT = 72;
  const INSET = 6;

  /** `remaining` is the time that the run has left, for which the axis keeps room. */
  const { run, remaining, format }: { run: Run; remaining: number; format: (value: number) => string } = $props();
  let width = $state(0);

  const first = $derived(run.curve[0].value);
  const best = $derived(run.schedule.value);
  const x = $derived(scaleLinear([0, run.seconds + remaining], [INSET, width - INSET]));
  const y = $derived(scaleLinear([first, best], [INSET, HEIGHT - 2 * INSET]));
  const path = $derived(
    `M${x(0)},${y(first)}` +
      run.curve.map(({ seconds, value }) => `H${x(seconds)}V${y(value)}`).join("") +
      `H${x(run.seconds)}`,
  );
</script>

<figure bind:clientWidth={width} data-testid="curve">
  <svg height={HEIGHT} aria-hidden="true">
    <path class="area" d="{path}V{HEIGHT}H{x(0)}Z" />
    <path class="line" d={path} />
    <circle cx={x(run.seconds)} cy={y(best)} r="3.5" />
  </svg>
  <figcaption class="note">
    {#if best < first}
      Down from {format(first)} to {format(best)}
    {:else}
      Nothing below {format(best)} found
    {/if}
  </figcaption>
</figure>

<style>
  svg {
    display: block;
    width: 100%;
    margin-bottom: 0.25rem;
    border-bottom: 1px solid var(--control-border);
  }

  .area {
    fill: var(--accent);
    opacity: 0.12;
  }

  .line {
    fill: none;
    stroke: var(--accent);
    stroke-linejoin: round;
    stroke-width: 2;
  }

  circle {
    fill: var(--accent);
  }
</style>
