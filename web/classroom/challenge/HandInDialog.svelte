<script lang="ts">
  import { tick } from "svelte";
  import Dialog from "../../app/controls/Dialog.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import ShareLink from "../../sharing/ShareLink.svelte";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();

  let panel = $state<HTMLElement>();
  const selectLink = (): void => void tick().then(() => panel?.querySelector("input")?.focus());
</script>

<Dialog title="Hand in" {isOpen} {onclose}>
  <div bind:this={panel}>
    <p>Send this link to your teacher, or let them scan the code.</p>
    {#if isOpen}<ShareLink {workbench} isHandIn onready={selectLink} onfail={onclose} />{/if}
  </div>
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }
</style>
