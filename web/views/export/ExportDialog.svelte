<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import type { Workbench } from "../../state/workbench.ts";
  import Dialog from "../Dialog.svelte";
  import { CHOICES, type Action } from "./choices.ts";

  interface Props {
    workbench: Workbench;
    instance: Instance;
    isOpen: boolean;
    onclose: () => void;
  }
  const { workbench, instance, isOpen, onclose }: Props = $props();
  const { shown, progress } = $derived($workbench);
  const subject = $derived({ engine: workbench.engine, instance, schedule: shown?.schedule });

  let remarks = $state.raw<readonly string[]>([]);
  let failure = $state("");

  function forget(): void {
    [remarks, failure] = [[], ""];
  }

  async function perform(action: Action): Promise<void> {
    forget();
    try {
      remarks = await action(subject);
    } catch (error) {
      failure = `Could not export: ${error instanceof Error ? error.message : error}`;
    }
  }

  $effect(() => void (isOpen || forget()));
</script>

<Dialog title="Export" {isOpen} {onclose}>
  <div>
    <ul>
      {#each CHOICES.filter((choice) => choice.isOffered(subject)) as { title, summary, actions } (title)}
        <li>
          <p><strong>{title}</strong><span class="note">{summary}</span></p>
          {#each Object.entries(actions) as [label, action] (label)}
            <button aria-label="{label}: {title}" onclick={() => perform(action)}>{label}</button>
          {/each}
        </li>
      {/each}
    </ul>
    <div class="note" role="status">
      {#if progress}<p>The search is still running. A schedule is written as it stands.</p>{/if}
      {#each remarks as remark, index (index)}<p>{remark}</p>{/each}
      {#if failure}<p class="late">{failure}</p>{/if}
    </div>
  </div>
</Dialog>

<style>
  li {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    padding: 0.625rem 0;
    border-top: 1px solid var(--border);
  }

  li p {
    display: grid;
    flex: 1;
    padding-right: 0.375rem;
  }

  strong {
    font-weight: 600;
  }

  button {
    min-width: 4.25rem;
  }

  div > p {
    margin-top: 0.375rem;
  }
</style>
