<script lang="ts">
  import { INK_ON_JOB } from "../../../bindings/output/chart/colors.ts";
  import type { Phrase } from "../model/phrase.ts";
  import { usePointer } from "./pointer.svelte.ts";

  /** `inert` words do not point at the panes. */
  const { phrase, inert = false }: { phrase: Phrase; inert?: boolean } = $props();
  const pointer = usePointer();

  // A name can vanish from under the mouse, and then reports no leaving.
  let isHovering = false;
  function hover(event: PointerEvent, operation: number | null): void {
    if (inert) return;
    isHovering = operation !== null;
    pointer.hover(event, operation);
  }
  $effect(() => {
    void phrase;
    return () => {
      if (isHovering) pointer.hovered = null;
      isHovering = false;
    };
  });
</script>

{#each phrase as piece, index (index)}
  {#if typeof piece === "string"}{piece}{:else if piece.job === undefined}<b>{piece.text}</b>{:else}<b
      class="job"
      role="presentation"
      style:background={piece.color}
      style:color={INK_ON_JOB}
      onpointermove={(event) => hover(event, piece.operation ?? null)}
      onpointerleave={(event) => hover(event, null)}
    >
      {piece.text}
    </b>{/if}
{/each}

<style>
  b {
    font-weight: 600;
  }

  .job {
    padding: 0 0.3em;
    border-radius: 0.25em;

    font-weight: 500;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }
</style>
