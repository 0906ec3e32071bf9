<script lang="ts">
  import type { Workbench } from "../state/workbench.ts";
  import Dialog from "./Dialog.svelte";
  import ShareChallenge from "./ShareChallenge.svelte";
  import ShareEmbed from "./ShareEmbed.svelte";
  import ShareLink from "./ShareLink.svelte";
  import Tabs from "./Tabs.svelte";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();
  const { mode, display, work, shown } = $derived($workbench);

  let way = $state<"link" | "challenge" | "embed">("link");
  $effect(() => {
    if (!isOpen) way = "link";
  });

  const ways = $derived({
    link: "Link",
    ...(mode === "solve" && shown && { challenge: "Challenge" }),
    ...(display === "normal" && { embed: "Embed" }),
  });
</script>

<Dialog title="Share" {isOpen} {onclose}>
  {#if isOpen}
    {#if Object.keys(ways).length > 1}
      <div class="ways">
        <Tabs label="Way to share" panel="share" tabs={ways} chosen={way} onchoose={(chosen) => (way = chosen)} />
      </div>
    {/if}
    <div class="way" class:projected={display === "presenting"} id="share" role="tabpanel" aria-label="To share">
      {#if way === "challenge" && work && shown}
        <ShareChallenge {workbench} instance={work.instance} schedule={shown.schedule} />
      {:else if way === "embed"}
        <ShareEmbed {workbench} onfail={onclose} />
      {:else}
        <ShareLink {workbench} onfail={onclose} />
      {/if}
    </div>
  {/if}
</Dialog>

<style>
  .ways {
    margin-top: -0.75rem;
    border-bottom: 1px solid var(--border);
    --inset: 1rem;
  }

  .way {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }

  .projected {
    --qr-size: calc(100dvh - 14.5rem);
  }
</style>
