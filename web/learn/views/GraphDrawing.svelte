<script lang="ts">
  import { colorOf } from "../../../bindings/output/chart/colors.ts";
  import { centerOf } from "../draw/curves.ts";
  import { calloutsOf } from "../draw/graph_labels.ts";
  import { GraphLayout } from "../draw/graph_layout.ts";
  import { linksOf, type Strokes } from "../draw/graph_links.ts";
  import { type Vertex, verticesOf } from "../draw/graph_vertices.ts";
  import { fit, type Surface } from "../draw/surface.ts";
  import { steady } from "../draw/tiles.ts";
  import { emphasisOf } from "../model/emphasis.ts";
  import type { Scene } from "../model/scene.ts";
  import Drawing from "./Drawing.svelte";
  import { usePointer } from "./pointer.svelte.ts";

  const { scene, surface, glide }: { scene: Scene; surface: Surface; glide: number } = $props();
  const pointer = usePointer();

  const { shop, times, heads, spotlight } = $derived(scene);
  const { palette, rem } = $derived(surface);
  const layout = $derived(new GraphLayout(shop, times, surface));
  const font = $derived(layout.fontSize);
  const links = $derived(linksOf(scene, layout, pointer.operation));
  const emphasis = $derived(emphasisOf(scene, pointer.operation));
  const steadyVertices = steady<Vertex>();
  const vertices = $derived(steadyVertices(verticesOf(scene, layout, emphasis)));
  const dashes = $derived(`${0.25 * rem} ${0.2 * rem}`);
</script>

{#snippet strokes({ edges, line, tip }: Strokes, color: string, width: number, opacity: number)}
  <g stroke={color} stroke-width={width} fill="none" {opacity}>
    <path d={edges} stroke-dasharray={dashes} />
    <path d={line} />
    <path d={tip} fill={color} stroke="none" />
  </g>
{/snippet}

{#snippet strongLinks(opacity: number)}
  {#each links.strong as { key, kind, line, tip, width } (key)}
    <g class:fresh={kind === "arc" && glide > 0} style:--glide="{glide}ms" {opacity}>
      <path
        d={line}
        fill="none"
        stroke={palette.accent}
        stroke-width={width}
        stroke-dasharray={kind === "arc" ? undefined : dashes}
        pathLength={kind === "arc" ? 1 : undefined}
      />
      <path d={tip} fill={palette.accent} />
    </g>
  {/each}
{/snippet}

<Drawing name="graph" {surface} operationAt={(point) => layout.operationAt(point)}>
  {#if spotlight.job !== undefined}<rect {...layout.row(spotlight.job)} fill={palette.accentSoft} />{/if}
  {@render strokes(links.faint, palette.mutedText, rem / 16, emphasis.isEven ? 0.7 : 0.22)}
  {@render strokes({ edges: "", ...layout.routes }, palette.mutedText, rem / 14, layout.detail === "dot" ? 0.45 : 0.9)}
  {@render strokes(links.near, palette.text, rem / 13, layout.detail === "dot" ? 0.45 : 0.8)}
  {#if layout.detail !== "dot"}{@render strongLinks(1)}{/if}
  <circle cx={layout.source.x} cy={layout.source.y} r={layout.sourceRadius} fill={palette.text} />

  {#each vertices as vertex, operation (operation)}
    <rect
      x={vertex.x}
      y={vertex.y}
      width={vertex.width}
      height={vertex.height}
      rx={vertex.radius}
      fill={vertex.fill}
      stroke={vertex.stroke}
      stroke-width={vertex.strokeWidth}
      data-operation={operation}
    />
    {#if vertex.text}
      {@const { x, y } = centerOf(vertex)}
      {@const { machine, text, textSize: size, ink } = vertex}
      {#if machine}
        <text {x} y={y - 0.25 * size} font-size={size} fill={ink}>{machine}</text>
        <text {x} y={y + size} font-size={1.15 * size} font-weight="600" fill={ink}>{text}</text>
      {:else}
        <text {x} y={y + 0.36 * size} font-size={size} font-weight="600" fill={ink}>{text}</text>
      {/if}
    {/if}
  {/each}

  {#if layout.hasCaptions}
    <text
      x={centerOf(layout.sinks[0]).x}
      y={layout.sinks[0].y - 0.4 * rem}
      font-size={0.75 * rem}
      fill={palette.mutedText}
    >
      sinks
    </text>
  {/if}
  {#each layout.sinks as box, job (job)}
    {@const { x, y } = centerOf(box)}
    {@const { name } = shop.instance.jobs[job]}
    {@const time = shop.words.time(shop.completion(job, heads))}
    {@const tardiness = shop.tardiness(job, heads)}
    {@const ink = tardiness > 0 ? palette.late : palette.text}
    <rect
      {...box}
      rx={font / 2}
      fill={palette.paper}
      stroke={colorOf(scene.shop.instance, job)}
      stroke-width={Math.min(rem, box.height) / 9}
    />
    {#if layout.hasTallSinks}
      <text {x} y={y - 0.25 * font} font-size={font} fill={palette.text}>
        {fit(surface, name, box.width - 4, font)}
      </text>
      <text {x} y={y + font} font-size={1.15 * font} font-weight="600" fill={ink}>{time}</text>
      {#if layout.hasCaptions && tardiness > 0}
        <text {x} y={box.y + box.height + 0.9 * rem} font-size={0.75 * rem} font-weight="600" fill={ink}>
          {fit(surface, `+${shop.words.span(tardiness)}`, box.width + 0.5 * rem, 0.75 * rem, true)}
        </text>
      {/if}
    {:else if layout.rowHeight >= 1.1 * font}
      <text x={box.x + 0.4 * font} y={y + 0.36 * font} font-size={font} text-anchor="start" fill={palette.text}>
        {fit(surface, name, box.width - surface.measure(time, font, true) - font, font)}
      </text>
      <text
        x={box.x + box.width - 0.4 * font}
        y={y + 0.36 * font}
        font-size={font}
        font-weight="600"
        text-anchor="end"
        fill={ink}
      >
        {time}
      </text>
    {/if}
  {/each}

  <!-- Across a vertex with text a link is only a trace: enough to see that it does not end there. -->
  {@render strongLinks(layout.detail === "dot" ? 1 : 0.25)}
  {#each calloutsOf(scene, layout, pointer.operation) as { operation, text, size, ...box } (operation)}
    {@const { x, y } = centerOf(box)}
    {@const leads = emphasis.leads(operation)}
    <rect {...box} rx={size / 3} fill={leads ? palette.text : palette.paper} stroke={palette.rule} />
    <text {x} y={y + 0.36 * size} font-size={size} font-weight="600" fill={leads ? palette.paper : palette.text}>
      {text}
    </text>
  {/each}
</Drawing>

<style>
  /* A new arc grows from its tail, and then gets its tip. */
  .fresh :first-child {
    animation: grow var(--glide) ease-out;
  }

  .fresh :last-child {
    animation: appear var(--glide) ease-in;
  }

  @keyframes grow {
    from {
      stroke-dasharray: 0 1;
    }

    to {
      stroke-dasharray: 1 1;
    }
  }

  @keyframes appear {
    from,
    60% {
      opacity: 0;
    }
  }
</style>
