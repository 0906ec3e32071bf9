<!-- A button for each way to take one thing away, and below them what came of the last. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Action } from "./files.ts";

  interface Props {
    title: string;
    actions: Readonly<Record<string, Action>>;
    children: Snippet;
  }
  const { title, actions, children }: Props = $props();

  let busy = $state<string | null>(null);
  let remarks = $state.raw<readonly string[]>([]);
  let failure = $state("");
  let status = $state<HTMLElement>();

  async function perform(label: string): Promise<void> {
    if (busy !== null) return;
    [busy, remarks, failure] = [label, [], ""];
    try {
      remarks = await actions[label]();
    } catch (error) {
      failure = `Could not export: ${error instanceof Error ? error.message : error}`;
    }
    busy = null;
  }

  $effect(() => {
    if (remarks.length > 0 || failure) status?.scrollIntoView({ block: "nearest" });
  });
</script>

<div class="row">
  <div class="about">{@render children()}</div>
  <div class="buttons">
    {#each Object.keys(actions) as label (label)}
      <button aria-label="{label}: {title}" aria-busy={busy === label} onclick={() => perform(label)}>{label}</button>
    {/each}
  </div>
</div>
<div role="status" bind:this={status}>
  {#each remarks as remark, index (index)}<p>{remark}</p>{/each}
  {#if failure}<p class="failure">{failure}</p>{/if}
</div>

<style>
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    align-items: center;
    justify-content: end;
  }

  .about {
    flex: 1 1 8rem;
  }

  .buttons {
    display: flex;
    gap: inherit;
  }

  button {
    min-width: 3.5rem;
    padding-inline: 0.5rem;
  }

  /* The delay spares a quick export from flickering. */
  [aria-busy="true"] {
    opacity: 0.5;
    cursor: progress;
    transition: opacity 0s 0.3s;
  }

  p {
    margin-top: 0.375rem;
    padding: 0.25rem 0.5rem;
    border-radius: 0.25rem;
    background: var(--accent-soft);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  .failure {
    background: var(--late-soft);
  }
</style>
