<!-- An estimate and its interval, against the zone in which the claim is true. -->
<script lang="ts">
  import { describeInterval, type Evidence } from "../../bindings/output/experiment/report.ts";
  import { formatFactor } from "../../bindings/output/experiment/wording.ts";
  import { layOutGauge } from "./gauge.ts";

  const { evidence }: { evidence: Evidence } = $props();
  const { ticks, zone, interval } = $derived(layOutGauge(evidence.quantity, evidence.interval));
</script>

<div class="evidence">
  <p class="figure">
    <span>{evidence.measure}</span>
    <strong>{evidence.interval ? `${formatFactor(evidence.interval.estimate)}×` : "?"}</strong>
  </p>
  <p class="note key">
    <span><span class="zone"></span>{evidence.rule}</span>
    {#if evidence.interval}<span class="range">{describeInterval(evidence.interval)}</span>{/if}
  </p>
  <div class="gauge" aria-hidden="true">
    <span class="zone" style:left="{zone.from}%" style:width="{zone.to - zone.from}%"></span>
    {#if interval}
      <span class="interval" style:left="{interval.low}%" style:width="{interval.high - interval.low}%"></span>
      <span class="estimate" style:left="{interval.estimate}%"></span>
    {/if}
    {#each ticks as { at, text } (text)}<span class="tick" style:left="{at}%">{text}</span>{/each}
  </div>
</div>

<style>
  .evidence {
    display: grid;
  }

  .figure,
  .key {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
    justify-content: space-between;
    font-size: var(--small);
  }

  strong {
    font-size: 1.375rem;
    line-height: 1.2;
  }

  .gauge {
    position: relative;
    height: 0.875rem;
    margin: 0.25rem 0 1.125rem;
    background: var(--sunken);
  }

  .gauge > * {
    position: absolute;
  }

  .zone {
    height: 100%;
    background: color-mix(in srgb, var(--accent) 38%, var(--surface));
  }

  .interval {
    top: calc(50% - 0.0625rem);
    height: 0.125rem;
    background: var(--text);
  }

  .estimate {
    top: 50%;
    width: 0.5rem;
    height: 0.5rem;
    border-radius: 50%;
    background: var(--text);
    transform: translate(-50%, -50%);
  }

  .tick {
    top: 100%;
    color: var(--muted);
    font-size: 0.75rem;
    transform: translateX(-50%);
  }

  .key {
    font-size: 0.8125rem;
  }

  .key .zone {
    display: inline-block;
    width: 0.625rem;
    height: 0.625rem;
    margin-right: 0.375rem;
  }

  .range {
    white-space: nowrap;
  }
</style>
