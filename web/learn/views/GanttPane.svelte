<script lang="ts">
  import { counted } from "../../state/wording.ts";
  import type { Rows } from "../draw/gantt_lanes.ts";
  import { allConflicts } from "../model/conflicts.ts";
  import { describeOperation } from "../model/narration.ts";
  import type { Scene } from "../model/scene.ts";
  import Card, { type Solo } from "./Card.svelte";
  import GanttDrawing from "./GanttDrawing.svelte";
  import Picture from "./Picture.svelte";
  import { usePointer } from "./pointer.svelte.ts";
  import Words from "./Words.svelte";

  interface Props {
    scene: Scene;
    glide: number;
    title?: string;
    by?: Rows;
    solo?: Solo;
  }
  const { scene, glide, title = "Gantt chart", by = "machine", solo }: Props = $props();
  const pointer = usePointer();

  const count = $derived(allConflicts(scene.shop, scene.starts).length);
  const conflicts = $derived(count === 0 ? "No conflict" : counted(count, "conflict"));
</script>

<div class="pane">
  <Card {title} {solo}>
    {#snippet aside()}
      {#if by === "job" || scene.spotlight.dues}<span class="due">
          ◇ {by === "job" ? "due date" : "needed by"}
        </span>{/if}
      {#if by === "machine"}<span class:late={count > 0} class:keyed={count > 0}>{conflicts}</span>{/if}
    {/snippet}
    <Picture label="{title}. {conflicts}" operationCount={scene.shop.operationCount}>
      {#snippet children(surface)}<GanttDrawing {scene} {by} {surface} {glide} />{/snippet}
    </Picture>
  </Card>
  <p class="details" aria-live="polite" data-testid="pointed">
    {#if pointer.operation !== null}
      <span><Words phrase={describeOperation(scene.shop, pointer.operation, scene.starts)} inert /></span>
    {/if}
  </p>
</div>

<style>
  .pane {
    position: relative;
    height: 100%;
    min-height: 0;
  }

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

  /* It takes the place of the title, so that it never covers a bar. */
  .details {
    position: absolute;
    inset: 1px 1px auto;
    pointer-events: none;
  }

  .details span {
    display: block;
    padding: 0.375rem 0.75rem 0.125rem;
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--small);
  }
</style>
