<script lang="ts">
  import { SHAPES } from "./palette.ts";
  import type { PlotProps } from "./plot.ts";
  import PlotFrame from "./PlotFrame.svelte";
  import { type Dimension, KEY_WIDTH, layOutTimePlot } from "./time_plot.ts";

  const KEY_LINE = KEY_WIDTH - 6;

  const { data, dimension, visited, onopen }: PlotProps & { dimension: Dimension } = $props();
</script>

<PlotFrame layOut={(size) => layOutTimePlot(data, dimension, size)} {visited} {onopen}>
  {#snippet children({ left, right, gridYs, series }, palette)}
    {#each gridYs as y, index (index)}
      <line x1={left} x2={right} y1={y} y2={y} stroke={index === 0 ? palette.rule : palette.grid} />
    {/each}
    <!-- The first series is the one that the claims are about, so it lies on top. -->
    {#each [...series.entries()].reverse() as [index, { algorithm, key, points, line }] (algorithm)}
      {@const color = palette.series[index % palette.series.length]}
      {@const shape = SHAPES[index % SHAPES.length]}
      <g fill={color} stroke={color}>
        <line x1={key.x} x2={key.x + KEY_LINE} y1={key.y} y2={key.y} stroke-width="2" />
        <path d={shape} transform="translate({key.x + KEY_LINE / 2} {key.y})" stroke-width="2" />
        {#each points as { id, x, y, isCut } (id)}
          <path d={shape} transform="translate({x} {y})" fill-opacity={isCut ? 0 : 0.5} stroke-width={isCut ? 1 : 0} />
        {/each}
        <polyline points={line} fill="none" stroke-width="2" stroke-linejoin="round" />
      </g>
    {/each}
  {/snippet}
</PlotFrame>
