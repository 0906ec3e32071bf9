<script lang="ts">
  import { cubicOut } from "svelte/easing";
  import { Tween } from "svelte/motion";
  import { colorOf, INK_ON_JOB } from "../../../bindings/output/chart/colors.ts";
  import { centerOf } from "../draw/curves.ts";
  import { type Bar, barsOf } from "../draw/gantt_bars.ts";
  import {
    type Clash,
    clashesOf,
    isSamePlacement,
    placeBars,
    placementBetween,
    type Rows,
  } from "../draw/gantt_lanes.ts";
  import { GanttLayout } from "../draw/gantt_layout.ts";
  import { clashPath, dueMarks, lateBadges } from "../draw/gantt_marks.ts";
  import type { Surface } from "../draw/surface.ts";
  import { steady } from "../draw/tiles.ts";
  import { emphasisOf } from "../model/emphasis.ts";
  import type { Scene } from "../model/scene.ts";
  import Drawing from "./Drawing.svelte";

  import { usePointer } from "./pointer.svelte.ts";

  const { scene, by, surface, glide }: { scene: Scene; by: Rows; surface: Surface; glide: number } = $props();
  const hatch = $props.id();
  const pointer = usePointer();

  const { shop, times, starts, spotlight } = $derived(scene);
  const { palette, rem } = $derived(surface);
  const layout = $derived(new GanttLayout(shop, times, by, surface));
  const { plot } = $derived(layout);
  const emphasis = $derived(emphasisOf(scene, pointer.operation));
  const litRow = $derived(by === "job" ? spotlight.job : spotlight.machine);

  const gliding = Tween.of(() => placeBars(shop, starts, by), {
    duration: (from, to) => (isSamePlacement(from, to) ? 0 : glide),
    easing: cubicOut,
    interpolate: placementBetween,
  });
  const placement = $derived(gliding.current);
  const steadyBars = steady<Bar>();
  const bars = $derived(steadyBars(barsOf(layout, placement, emphasis)));
  // Taken from the bars on their way, so that a conflict melts as they part.
  const clashes = $derived(by === "machine" ? clashesOf(shop, placement.starts) : []);
  const inFocus = ({ machine }: Clash): boolean => litRow === undefined || machine === litRow;
</script>

<Drawing name="gantt" {surface} operationAt={(point) => layout.operationAt(point, placement)}>
  <defs>
    <pattern id={hatch} width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width="1.2" height="5" fill={INK_ON_JOB} opacity="0.4" />
    </pattern>
  </defs>
  {#if litRow !== undefined}<rect {...layout.row(litRow)} x="0" width={surface.width} fill={palette.accentSoft} />{/if}
  {#each layout.ticks as { x, text }, index (index)}
    <path d="M{x} {plot.y}v{plot.height}" stroke={palette.grid} />
    <text {x} y={plot.y - 0.45 * rem} font-size={0.75 * rem} fill={palette.mutedText}>{text}</text>
  {/each}
  {#each layout.names as name, row (row)}
    <path d="M{plot.x} {layout.row(row + 1).y}h{plot.width}" stroke={palette.grid} />
    <text
      x={plot.x - 0.5 * rem}
      y={centerOf(layout.row(row)).y + 0.36 * layout.nameSize}
      font-size={layout.nameSize}
      font-weight={row === litRow ? 600 : 400}
      text-anchor="end"
      fill={palette.text}
    >
      {name}
    </text>
  {/each}

  <g
    fill={palette.lateSoft}
    stroke={palette.late}
    stroke-width={Math.min(rem, layout.rowHeight / 2) / 14}
    data-clashes={clashes.length}
  >
    <path d={clashPath(layout, clashes.filter(inFocus))} />
    <path
      d={clashPath(
        layout,
        clashes.filter((clash) => !inFocus(clash)),
      )}
      opacity="0.45"
    />
  </g>
  {#if spotlight.now !== undefined}
    <path
      d="M{layout.x(spotlight.now)} {plot.y - 0.2 * rem}V{plot.y + plot.height}"
      stroke={palette.accent}
      stroke-width={rem / 8}
    />
  {/if}

  {#each bars as bar, operation (operation)}
    <rect
      x={bar.x}
      y={bar.y}
      width={bar.width}
      height={bar.height}
      rx={bar.radius}
      fill={bar.fill}
      stroke={bar.stroke}
      stroke-width={bar.strokeWidth}
      data-operation={operation}
    />
    {#if bar.lateWidth > 0}
      <rect
        x={bar.x + bar.width - bar.lateWidth}
        y={bar.y}
        width={bar.lateWidth}
        height={bar.height}
        fill="url(#{hatch})"
        opacity={bar.recedes ? 0.45 : 1}
      />
    {/if}
    {#if bar.text}
      <text
        x={bar.x + bar.width / 2}
        y={bar.y + bar.height / 2 + 0.36 * bar.textSize}
        font-size={bar.textSize}
        fill={bar.ink}
        stroke={bar.lateWidth > 0 ? bar.fill : "none"}
        stroke-width="3"
        stroke-linejoin="round"
        paint-order="stroke"
      >
        {bar.text}
      </text>
    {/if}
  {/each}

  {#each dueMarks(layout, scene) as { key, job, path } (key)}
    <path d={path} fill={colorOf(shop.instance, job)} stroke={palette.text} />
  {/each}
  {#each lateBadges(layout, scene, placement) as { job, text, size, ...box } (job)}
    {@const { x, y } = centerOf(box)}
    <rect {...box} rx="3" fill={palette.late} />
    <text {x} y={y + 0.36 * size} font-size={size} font-weight="600" fill={palette.onLate}>{text}</text>
  {/each}
</Drawing>
