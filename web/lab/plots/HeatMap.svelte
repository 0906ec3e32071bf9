<script lang="ts">
  import { layOutHeatMap } from "./heat_map.ts";
  import type { PlotProps } from "./plot.ts";
  import PlotFrame from "./PlotFrame.svelte";

  const { data, visited, onopen }: PlotProps = $props();
</script>

<PlotFrame layOut={(size) => layOutHeatMap(data, size)} {visited} {onopen}>
  {#snippet children({ tiles, rowTitle }, palette)}
    <g text-anchor="middle">
      <text transform="translate({rowTitle.x} {rowTitle.y}) rotate(-90)" dy="0.35em" fill={palette.mutedText}>
        {rowTitle.text}
      </text>
      {#each tiles as { x, y, width, height, ratio, text }, index (index)}
        <rect
          x={x - width / 2}
          y={y - height / 2}
          {width}
          {height}
          rx="2"
          fill={ratio === null ? "none" : palette.heat(ratio)}
          stroke={ratio === null ? palette.grid : "none"}
        />
        {#if text}<text {x} {y} dy="0.35em">{text}</text>{/if}
      {/each}
    </g>
  {/snippet}
</PlotFrame>
