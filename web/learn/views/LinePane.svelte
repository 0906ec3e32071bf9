<script lang="ts">
  import { conflictsInWords } from "../model/narration.ts";
  import type { Scene } from "../model/scene.ts";
  import Card, { type Solo } from "./Card.svelte";
  import LineDrawing from "./LineDrawing.svelte";
  import Picture from "./Picture.svelte";
  import PointedDetails from "./PointedDetails.svelte";

  const TITLE = "Time–distance diagram";

  const { scene, glide, solo }: { scene: Scene; glide: number; solo: Solo } = $props();
  const { text, hasAny } = $derived(conflictsInWords(scene.shop, scene.starts));
</script>

<Card title={TITLE} {solo}>
  {#snippet aside()}<span class:late={hasAny}>{text}</span>{/snippet}
  <Picture title={TITLE} caption={text} operationCount={scene.shop.operationCount}>
    {#snippet children(surface)}
      {#key scene.shop}<LineDrawing {scene} {surface} {glide} />{/key}
    {/snippet}
  </Picture>
  <PointedDetails {scene} />
</Card>
