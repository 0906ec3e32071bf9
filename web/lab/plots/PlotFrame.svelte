<!-- One self-contained svg, whose marks can be reached by mouse, touch and keyboard. -->
<script lang="ts" generics="Laid extends Plot">
  import { onMount, type Snippet, untrack } from "svelte";
  import { isDarkScheme } from "../../chart/scheme.svelte.ts";
  import { type Mark, markAfterKey, markAt } from "./marks.ts";
  import { DARK_PALETTE, LIGHT_PALETTE, type Palette } from "./palette.ts";
  import type { Plot, PlotProps, Size } from "./plot.ts";
  import { FONT_SIZE, PADDING, TITLE_Y } from "./text.ts";

  const RULER_UNITS = 160;
  const REACH = { mouse: 4, touch: 16 };

  interface Props extends Omit<PlotProps, "data"> {
    layOut: (size: Size) => Laid;
    children: Snippet<[Laid, Palette]>;
  }
  const { layOut, visited, onopen, children }: Props = $props();
  const id = $props.id();

  const palette = $derived(isDarkScheme() ? DARK_PALETTE : LIGHT_PALETTE);

  let area: HTMLElement;
  let areaPixels = $state(0);
  let rulerPixels = $state(0);
  const unit = $derived(rulerPixels / RULER_UNITS || 1);
  const width = $derived(Math.max(240, areaPixels / unit));
  const plot = $derived(layOut({ width, height: Math.min(330, Math.max(290, 0.8 * width)) }));

  let chosenId = $state(untrack(() => visited));
  let hovered = $state(false);
  let pointerType = "mouse";
  const chosen = $derived(plot.marks.find((mark) => mark.id === chosenId));

  onMount(() => {
    if (chosen) requestAnimationFrame(() => area?.scrollIntoView({ block: "nearest" }));
  });

  function markUnder({ clientX, clientY }: MouseEvent, reach: number): Mark | undefined {
    const box = area.getBoundingClientRect();
    const scale = width / box.width;
    return markAt(plot.marks, (clientX - box.left) * scale, (clientY - box.top) * scale, reach);
  }

  function hover(event: PointerEvent): void {
    if (event.pointerType !== "mouse") return;
    const mark = markUnder(event, REACH.mouse);
    hovered = mark !== undefined;
    if (mark) chosenId = mark.id;
  }

  /** A finger cannot hover, so its first tap shows the mark and its second opens it. */
  function click(event: MouseEvent): void {
    const isMouse = pointerType === "mouse";
    const mark = markUnder(event, isMouse ? REACH.mouse : REACH.touch);
    if (mark && (isMouse || mark === chosen)) onopen(mark);
    else chosenId = mark?.id ?? null;
  }

  function press(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = markAfterKey(plot.marks, chosen, event.key);
    if (next) chosenId = next.id;
    else if (chosen && (event.key === "Enter" || event.key === " ")) onopen(chosen);
    else return;
    event.preventDefault();
  }
</script>

<figure>
  <span class="ruler" bind:clientWidth={rulerPixels}></span>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="area"
    class:hovered
    data-figure={plot.title}
    role="application"
    aria-roledescription="plot"
    aria-label="{plot.title}. Arrows move from mark to mark, and Enter opens its instance."
    aria-describedby={id}
    tabindex={plot.marks.length > 0 ? 0 : -1}
    bind:this={area}
    bind:clientWidth={areaPixels}
    onpointerdown={(event) => (pointerType = event.pointerType)}
    onpointermove={hover}
    onclick={click}
    onkeydown={press}
  >
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox="0 0 {width} {plot.height}"
      role="img"
      aria-label={plot.title}
      font-family="system-ui, sans-serif"
      font-size={FONT_SIZE}
      fill={palette.text}
    >
      <rect {width} height={plot.height} fill={palette.surface} />
      <text x={PADDING} y={TITLE_Y} dy="0.35em" font-size="15" font-weight="600" data-title={TITLE_Y + 4}>
        {plot.title}
      </text>
      {#each plot.labels as { x, y, text, anchor }, index (index)}
        <text {x} {y} dy="0.35em" text-anchor={anchor} fill={palette.mutedText}>{text}</text>
      {/each}
      {@render children(plot, palette)}
      {#if chosen}
        <rect
          x={chosen.x - chosen.width / 2}
          y={chosen.y - chosen.height / 2}
          width={chosen.width}
          height={chosen.height}
          rx="4"
          fill="none"
          stroke={palette.text}
          stroke-width="2"
          data-transient
        />
      {/if}
    </svg>
  </div>
  <figcaption class="no-print">
    <p class="note" {id} aria-live="polite">{chosen?.text ?? (plot.marks.length > 0 ? plot.hint : "")}</p>
    {#if chosen}<button onclick={() => onopen(chosen)} aria-label="Open this instance">Open</button>{/if}
  </figcaption>
</figure>

<style>
  figure {
    position: relative;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  figure:has(.area:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  /* It tells how many pixels a rem is, which changes when presenting. */
  .ruler {
    position: absolute;
    width: 10rem;
  }

  .area {
    outline: none;
    scroll-margin-block: 4rem;
    touch-action: manipulation;
    user-select: none;
    -webkit-user-select: none;
  }

  .hovered {
    cursor: pointer;
  }

  svg {
    display: block;
    width: 100%;
  }

  /* Room for three lines, so that hovering moves nothing. */
  figcaption {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    min-height: 3.875rem;
    padding: 0 0.875rem 0.25rem;
  }

  p {
    line-height: 1.3;
  }
</style>
