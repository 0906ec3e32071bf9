<script lang="ts">
  import { counted } from "../../../bindings/output/wording/phrases.ts";
  import type { Scene } from "../model/scene.ts";
  import Card, { type Solo } from "./Card.svelte";
  import GraphDrawing from "./GraphDrawing.svelte";
  import Picture from "./Picture.svelte";
  import PointedDetails from "./PointedDetails.svelte";

  const TITLE = "Mixed graph";
  const KEY = "Dashed: open edge; Arrow: arc; Number: head; Dot: source";

  const { scene, glide, solo }: { scene: Scene; glide: number; solo?: Solo } = $props();
  const edges = $derived(scene.edgesLeft === 0 ? "No edge left" : `${counted(scene.edgesLeft, "edge")} left`);
</script>

<Card title={TITLE} {solo}>
  {#snippet aside()}{edges}{/snippet}
  <Picture title={TITLE} caption={edges} key={KEY} operationCount={scene.shop.operationCount}>
    {#snippet children(surface)}<GraphDrawing {scene} {surface} {glide} />{/snippet}
  </Picture>
  {#if solo?.isOn}<PointedDetails {scene} />{/if}
  <ul>
    <li><svg viewBox="0 0 20 8" aria-hidden="true"><path d="M0 4h20" stroke-dasharray="4 3" /></svg>open edge</li>
    <li><svg viewBox="0 0 20 8" aria-hidden="true"><path d="M0 4h14V2l5 2-5 2V4" /></svg>arc</li>
    <li><b>{scene.shop.words.time(scene.times.from)}</b>head</li>
    <li><svg viewBox="0 0 8 8" class="dot" aria-hidden="true"><circle cx="4" cy="4" r="4" /></svg>source</li>
  </ul>
</Card>

<style>
  /* What does not fit on one line is left out. */
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    height: 1.5rem;
    padding: 0 0.75rem;
    overflow: hidden;
    color: var(--muted);
    font-size: 0.75rem;
  }

  li {
    display: flex;
    gap: 0.25rem;
    align-items: center;
    height: 100%;
  }

  svg {
    width: 1.125rem;
    fill: var(--text);
  }

  path {
    stroke: var(--text);
  }

  .dot {
    width: 0.5rem;
  }

  b {
    color: var(--text);
  }
</style>
