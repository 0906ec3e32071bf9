<script lang="ts">
  import { onMount } from "svelte";
  import { LIMITS } from "../../bindings/api/limits.ts";
  import { downloadJson } from "../browser/download.ts";
  import { pageAddress } from "../browser/history.ts";
  import type { SharedLink } from "../state/shared_link.ts";
  import { counted } from "../state/wording.ts";
  import type { Workbench } from "../state/workbench.ts";

  /** Past this no messenger takes it, and a text field becomes slow. */
  const LONGEST_OFFERED_LINK = 100_000;

  const { workbench, onfail }: { workbench: Workbench; onfail: () => void } = $props();

  let shared = $state.raw<SharedLink | null>(null);
  let feedback = $state("");
  let field = $state<HTMLInputElement>();

  const link = $derived(shared?.text ?? null);
  const isLong = $derived(link !== null && link.length > LIMITS.safeLinkLength);

  onMount(async () => {
    shared = await workbench.sharing.link({ base: pageAddress() });
    if (shared === null) onfail();
  });
  $effect(() => field?.focus());

  function selectAll(): void {
    field?.select();
    field?.scrollTo(0, 0);
  }

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      feedback = "Copied.";
    } catch {
      // A page served over plain HTTP, as in a classroom, has no clipboard.
      selectAll();
      feedback = "The link is selected: copy it with your keyboard or menu.";
    }
  }

  async function download(): Promise<void> {
    const json = await workbench.sharing.instanceJson();
    if (json === null) onfail();
    else downloadJson($workbench.work?.instance.name ?? "", json);
  }
</script>

{#if link === null}
  <p class="note">Making the link…</p>
{:else}
  {@const text = link}
  {#if isLong}
    <p class="warning">
      This link has {counted(link.length, "character")}, too long for many mail and chat programs. Send the file
      instead.
    </p>
  {/if}
  {#if link.length <= LONGEST_OFFERED_LINK}
    <div class="field">
      <label for="link">Link</label>
      <div class="row">
        <input id="link" readonly value={link} bind:this={field} onfocus={selectAll} />
        <button class:primary={!isLong} onclick={() => copy(text)}>Copy</button>
      </div>
      <p class="note">
        The link itself holds the instance and your settings, so no server sees them.
        {#if shared?.leftOut}It has no room for this schedule, so whoever opens it searches again and may find another.{/if}
        {#if location.protocol === "file:"}
          It points to a file on this computer; others can paste it into Open in their own copy of Duetime.
        {/if}
      </p>
    </div>
  {/if}
{/if}
<div class="row">
  <button class:primary={isLong} onclick={download}>Download the file</button>
  <p class="feedback" role="status">{feedback}</p>
</div>

<style>
  .row {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
  }

  button {
    flex: none;
  }

  .warning {
    padding: 0.625rem 0.75rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  .feedback {
    font-size: var(--small);
    font-weight: 600;
  }
</style>
