<script lang="ts">
  import type { Rows } from "../draw/gantt_lanes.ts";
  import { conflictsInWords } from "../model/narration.ts";
  import type { Scene } from "../model/scene.ts";
  import Card, { type Solo } from "./Card.svelte";
  import GanttDrawing from "./GanttDrawing.svelte";
  import Picture from "./Picture.svelte";
  import PointedDetails from "./PointedDetails.svelte";

  interface Props {
    scene: Scene;
    glide: number;
    title?: string;
    by?: Rows;
    solo?: Solo;
  }
  const { scene, glide, title = "Gantt chart", by = "machine", solo }: Props = $props();

  const { text: conflicts, hasAny } = $derived(conflictsInWords(scene.shop, scene.starts));
</script>

<Card {title} {solo}>
  {#snippet aside()}
    {#if by === "job" || scene.spotlight.dues}<span class="due">
        ◇ {by === "job" ? "due date" : "needed by"}
      </span>{/if}
    {#if by === "machine"}<span class:late={hasAny} class:keyed={hasAny}>{conflicts}</span>{/if}
  {/snippet}
  <Picture {title} caption={conflicts} operationCount={scene.shop.operationCount}>
    {#snippet children(surface)}<GanttDrawing {scene} {by} {surface} {glide} />{/snippet}
  </Picture>
  <PointedDetails {scene} />
</Card>

<style>
  .due:not(:last-child) {
    margin-right: 0.5rem;
  }

  .keyed::before {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-right: 0.375rem;
    border: 1px solid;
    background: var(--late-soft);
    content: "";
  }
</style>
