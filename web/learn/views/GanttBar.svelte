<!-- Its props are plain numbers, so that a frame of a glide touches only the bars that move. -->
<script lang="ts">
  import type { GanttLayout } from "../draw/gantt_layout.ts";
  import { barLabel, latePart } from "../draw/gantt_marks.ts";
  import { type Box, paintOf } from "../draw/surface.ts";

  interface Props extends Box {
    layout: GanttLayout;
    operation: number;
    /** The id of the pattern for late work. */
    hatch: string;
    recedes: boolean;
    leads: boolean;
  }
  const { layout, operation, x, y, width, height, hatch, recedes, leads }: Props = $props();

  const { palette, rem } = $derived(layout.surface);
  const { fill, ink } = $derived(paintOf(palette, layout.shop.jobOf(operation), recedes));
  const label = $derived(barLabel(layout, operation, { x: 0, y: 0, width, height }));
  const late = $derived(latePart(layout, operation, { x, y, width, height }));
  const thinnest = $derived(Math.min(width, height));
  /** A lead's outline lies inside its bar, where no neighbour covers it. */
  const rim = $derived(leads ? Math.min(rem / 8, thinnest / 2.5, Math.max(1, height / 10)) : Math.min(1, thinnest / 6));
  const inset = $derived(leads ? rim / 2 : 0);
</script>

<rect
  x={x + inset}
  y={y + inset}
  width={width - 2 * inset}
  height={height - 2 * inset}
  rx={Math.min(3, thinnest / 4)}
  {fill}
  stroke={leads ? palette.text : palette.paper}
  stroke-width={rim}
  data-operation={operation}
/>
{#if late && thinnest > 0.3 * rem}
  <rect x={late.x} {y} width={late.width} {height} fill="url(#{hatch})" opacity={recedes ? 0.45 : 1} />
{/if}
{#if label}
  <text
    x={x + width / 2}
    y={y + height / 2 + 0.36 * label.size}
    font-size={label.size}
    fill={ink}
    stroke={late ? fill : "none"}
    stroke-width="3"
    stroke-linejoin="round"
    paint-order="stroke"
  >
    {label.text}
  </text>
{/if}
