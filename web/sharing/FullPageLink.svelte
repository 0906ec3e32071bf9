<script lang="ts">
  import type { Workbench } from "../app/workbench.ts";
  import { pageAddress } from "./history/browser_history.ts";

  const { workbench }: { workbench: Workbench } = $props();
  const { work, shown, places, settings, progress } = $derived($workbench);

  let link = $state(pageAddress());

  // Made ahead of the click: a browser blocks a window that is opened after a wait.
  $effect(() => {
    void [work, shown, places, settings];
    if (progress) return;
    const timer = setTimeout(async () => {
      link = (await workbench.sharing.link({ base: pageAddress() }))?.text ?? link;
    }, 200);
    return () => clearTimeout(timer);
  });
</script>

<a href={link} target="_blank" rel="noopener">Open in Duetime</a>

<style>
  a {
    align-self: flex-end;
    padding: 0.1875rem 0.25rem;
    font-size: var(--small);
  }
</style>
