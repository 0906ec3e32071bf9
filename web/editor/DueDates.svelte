<script lang="ts">
  import { untrack } from "svelte";
  import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
  import type { Work } from "../opening/state.ts";

  const { work, onchoose }: { work: Work; onchoose: (factor: number | null) => void } = $props();
  const { job } = $derived(vocabularyOf(work.instance));

  let factor = $state(untrack(() => work.dating?.factor) ?? 1.3);
  /** Among many jobs each waits long, so that loose due dates lie further out. */
  const loosest = $derived(Math.max(3, Math.ceil(2 + work.instance.jobs.length / work.instance.machines.length)));
</script>

<div class="offer no-print" role="group" aria-label="Due dates">
  <p>
    {#if work.dating}
      Each {job} is due {work.dating.factor} times its total duration after its release, rounded down.
    {:else}
      No {job} has a due date, so the aim is to be done soonest. Or allow each {factor} times its total duration.
    {/if}
  </p>
  <div class="slider">
    <span aria-hidden="true">Tight</span>
    <input
      type="range"
      min="1"
      max={loosest}
      step="0.05"
      aria-label="Tightness"
      aria-valuetext="{factor} times the total duration"
      bind:value={factor}
      oninput={(event) => onchoose(event.currentTarget.valueAsNumber)}
    />
    <span aria-hidden="true">Loose</span>
  </div>
  <button onclick={() => onchoose(work.dating ? null : factor)}>
    {work.dating ? "Remove due dates" : "Add due dates"}
  </button>
</div>

<style>
  .offer {
    display: flex;
    flex-direction: column;
    gap: 0.375rem;
    margin-top: 0.375rem;
    padding: 0.625rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--small);
  }

  /* Above the sentence, whose length changes, so that it stays under the finger. */
  .slider {
    display: flex;
    gap: 0.375rem;
    order: -1;
    align-items: center;
    white-space: nowrap;
  }

  input {
    min-height: 1.75rem;
    margin: 0;
    background: none;
  }
</style>
