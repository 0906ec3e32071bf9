<script lang="ts">
  import type { Shelved } from "../app/browser/shelf.ts";
  import CloseButton from "../app/controls/CloseButton.svelte";
  import type { Recent, Recents } from "./recents.ts";
  import { linkSource, type Source } from "./sources.ts";

  const WHEN = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" });

  const { recents, onopen }: { recents: Recents; onopen: (source: Source) => void } = $props();

  let records = $state.raw<readonly Shelved<Recent>[]>([]);
  let heading = $state<HTMLElement>();
  let hasForgotten = $state(false);

  const refresh = async (): Promise<void> => void (records = await recents.list());
  $effect(() => void refresh());

  function forget(some: readonly Shelved<Recent>[]): void {
    for (const { id } of some) recents.forget(id);
    hasForgotten = true;
    heading?.focus();
    void refresh();
  }
</script>

<svelte:window onstorage={refresh} />

{#if records.length > 0 || hasForgotten}
  <section>
    <div>
      <h3 tabindex="-1" bind:this={heading}>{records.length > 0 ? "Recent" : "Nothing is kept"} in this browser</h3>
      {#if records.length > 0}<button class="link" onclick={() => forget(records)}>Forget all</button>{/if}
    </div>
    <ul>
      {#each records as record (record.id)}
        {@const { name, size, link } = record.value}
        <li>
          <button class="quiet entry" onclick={() => onopen({ ...linkSource(link), label: name })}>
            <span>{name}</span>
            <span class="note">{size} · {WHEN.format(record.savedAt)}</span>
          </button>
          <CloseButton label="Forget {name}" onclick={() => forget([record])} />
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    padding-top: 0.75rem;
    border-top: 1px solid var(--border);
  }

  div,
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  h3 {
    outline: 0;
    font-size: var(--small);
    font-weight: 600;
  }

  ul {
    margin-inline: -0.5rem;
  }

  .entry {
    display: grid;
    flex: 1;
    padding: 0.25rem 0.5rem;
    overflow-wrap: anywhere;
    text-align: left;
  }

  .note {
    font-weight: 400;
  }
</style>
