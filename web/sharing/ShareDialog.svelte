<script lang="ts">
  import { tick } from "svelte";
  import Dialog from "../app/controls/Dialog.svelte";
  import Tabs from "../app/controls/Tabs.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import ShareChallenge from "../classroom/challenge/ShareChallenge.svelte";
  import ShareEmbed from "./ShareEmbed.svelte";
  import ShareLink from "./ShareLink.svelte";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();
  const { mode, display, work, shown, challenge } = $derived($workbench);

  /** Null until the user has chosen a tab. */
  let way = $state<"link" | "challenge" | "embed" | null>(null);
  // A class that is shown a challenge wants the task, and not the teacher's attempt at it.
  const isSetting = $derived(challenge !== null && mode === "solve" && display === "presenting");
  const shownWay = $derived(way ?? (isSetting ? "challenge" : "link"));
  let panel = $state<HTMLElement>();
  $effect(() => {
    if (!isOpen) way = null;
  });

  /** Ready to be copied, unless that would take the focus from someone who walks through the tabs. */
  async function selectLink(): Promise<void> {
    await tick();
    if (way === null) panel?.querySelector("input")?.focus();
  }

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
        <Tabs label="Way to share" panel="share" tabs={ways} chosen={shownWay} onchoose={(chosen) => (way = chosen)} />
      </div>
    {/if}
    <div
      class="way"
      class:projected={display === "presenting"}
      class:with-value={shownWay === "challenge"}
      id="share"
      role="tabpanel"
      aria-label="To share"
      bind:this={panel}
    >
      {#if shownWay === "challenge" && work && shown}
        <ShareChallenge {workbench} instance={work.instance} schedule={shown.schedule} />
      {:else if shownWay === "embed"}
        <ShareEmbed {workbench} onfail={onclose} />
      {:else}
        <ShareLink {workbench} onready={selectLink} onfail={onclose} />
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

  .projected.with-value {
    --qr-size: calc(100dvh - 17.5rem);
  }
</style>
