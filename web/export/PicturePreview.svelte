<script lang="ts">
  import { onDestroy } from "svelte";
  import type { Look } from "../../bindings/output/export/figure.ts";
  import { blobOf } from "../app/browser/download.ts";
  import type { PictureChoice } from "./pictures.ts";

  /** A search changes the schedule more often than it is worth drawing. */
  const PAUSE_MS = 100;

  const { choice, look }: { choice: PictureChoice; look: Look } = $props();

  let address = $state("");
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;

  async function redraw(): Promise<void> {
    timer = undefined;
    const turn = ++latest;
    // The buttons say what went wrong, should the user go on.
    const picture = await choice.draw(look).catch(() => null);
    if (turn !== latest) return;
    URL.revokeObjectURL(address);
    address = picture ? URL.createObjectURL(blobOf("svg", picture.svg)) : "";
  }

  $effect(() => {
    void [choice, look];
    timer ??= setTimeout(redraw, latest === 0 ? 0 : PAUSE_MS);
  });

  onDestroy(() => {
    latest++;
    clearTimeout(timer);
    URL.revokeObjectURL(address);
  });
</script>

<div>
  {#if address}<img src={address} alt="Preview: {choice.title}" />{/if}
</div>

<style>
  div {
    position: relative;
    aspect-ratio: 16 / 9;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sunken);
  }

  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
</style>
