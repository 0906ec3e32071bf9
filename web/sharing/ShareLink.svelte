<script lang="ts">
  import { onMount } from "svelte";
  import { LIMITS } from "../../bindings/api/limits.ts";
  import { download } from "../app/browser/download.ts";
  import type { Workbench } from "../app/workbench.ts";
  import { isOwn } from "../solve/runs.ts";
  import { linkBase } from "./links/page_link_base.ts";
  import type { SharedLink } from "./links/shared_link.ts";
  import OfferedLink from "./OfferedLink.svelte";

  interface Props {
    workbench: Workbench;
    /** A student's answer, which the instance's file would not hold. */
    isHandIn?: boolean;
    onready: () => void;
    onfail: () => void;
  }
  const { workbench, isHandIn = false, onready, onfail }: Props = $props();
  const { mode, shown, display } = $derived($workbench);
  const isProjected = $derived(display === "presenting" && !isHandIn);

  let shared = $state.raw<SharedLink | null>(null);
  const isLong = $derived(shared !== null && shared.text.length > LIMITS.safeLinkLength);

  onMount(async () => {
    shared = await workbench.sharing.link({ base: linkBase.address });
    if (shared === null) onfail();
    else onready();
  });

  async function downloadFile(): Promise<void> {
    const json = await workbench.sharing.instanceJson();
    if (json === null) onfail();
    else download($workbench.work?.instance.name ?? "", "json", json);
  }
</script>

{#if shared === null}
  <p class="note">Making the link…</p>
{:else}
  <OfferedLink
    label="Link"
    link={shared.text}
    remedy={isHandIn ? "Export the schedule instead." : "Send the file instead."}
    {isProjected}
  >
    {#if mode !== "solve"}
      The link leads to this very place. No server sees what it holds.
    {:else if isOwn(shown)}
      {shared.leftOut
        ? "The link has no room for your schedule: it holds the instance alone."
        : "The link holds your schedule. Its value is computed afresh for whoever opens it."}
    {:else}
      The link itself holds the instance and your settings, so no server sees them.
      {#if shared.leftOut}It has no room for this schedule, so whoever opens it searches again and may find another.{/if}
    {/if}
  </OfferedLink>
{/if}
{#if mode !== "lab" && !isHandIn && (isLong || !isProjected)}
  <div><button class:primary={isLong} onclick={downloadFile}>Download the file</button></div>
{/if}
