<script lang="ts">
  import { FIT } from "../../bindings/output/chart/viewport.ts";
  import type { ChartController } from "./chart_controller.ts";

  const { chart }: { chart: ChartController } = $props();
  const { camera } = $derived(chart);
  const showsAll = $derived($camera.viewport === FIT);
</script>

<div role="group" aria-label="Zoom">
  <button class="quiet" aria-label="Zoom out" aria-disabled={showsAll} onclick={() => camera.zoomOut()}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 8h12" /></svg>
  </button>
  <button class="quiet" aria-label="Zoom in" onclick={() => camera.zoomIn()}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 8h12M8 2v12" /></svg>
  </button>
  <button class="quiet" aria-disabled={showsAll} onclick={() => camera.fit()}>Fit</button>
</div>

<style>
  div {
    display: flex;
  }

  button {
    display: grid;
    place-items: center;
    min-width: 2.25rem;
    padding: 0 0.375rem;
  }

  svg {
    width: 0.875rem;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 1.75;
  }
</style>
