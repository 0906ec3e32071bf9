<script lang="ts">
  import type { Workbench } from "../state/workbench.ts";
  import Dialog from "./Dialog.svelte";
  import ShareLink from "./ShareLink.svelte";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();
</script>

<Dialog title="Share" {isOpen} {onclose}>
  {#if isOpen}<ShareLink {workbench} onfail={onclose} />{/if}
</Dialog>
