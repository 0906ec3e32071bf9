<script lang="ts">
  import type { Instance, Objective, Schedule } from "../../bindings/api/types.ts";
  import { vocabularyOf } from "../../bindings/chart/vocabulary.ts";
  import { hasDueDates } from "../state/state.ts";
  import { lateJobsOf, objectiveMeaning, objectiveName, qualityOf } from "../state/wording.ts";

  interface Props {
    instance: Instance;
    schedule: Schedule | undefined;
    /** What the schedule would become if the held bar were dropped. */
    preview: Schedule | undefined;
    objective: Objective;
    isRunning: boolean;
  }
  const { instance, schedule, preview, objective, isRunning }: Props = $props();
  const visible = $derived(preview ?? schedule);
  const quality = $derived(schedule && qualityOf(instance, schedule));
</script>

<div class="headline" aria-busy={isRunning}>
  <p class="total">
    <span class="name">{objectiveName(instance, objective)}</span>
    {#if visible}
      <strong class:preview data-testid="value" data-value={visible.value}>
        {vocabularyOf(instance).total(visible.value)}
      </strong>
    {:else}
      <strong aria-hidden="true">–</strong>
    {/if}
    <span class="note">{objectiveMeaning(instance, objective)}</span>
  </p>
  <p class="facts">
    {#if visible && hasDueDates(instance)}
      <span class:late={visible.lateJobs > 0}>{lateJobsOf(instance, visible)}</span>
    {/if}
    {#if quality}
      <span class={schedule?.optimal ? "optimal" : "note"} class:outdated={preview}>{quality}</span>
    {/if}
  </p>
</div>

<style>
  .headline {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1.5rem;
    align-items: center;
    justify-content: space-between;
    padding: 0.75rem max(var(--inset), 0.75rem) 0.375rem;
  }

  .total {
    display: grid;
    grid-template: "value name" "value note" / auto auto;
    column-gap: 0.75rem;
    align-items: center;
    line-height: 1.25;
  }

  strong {
    grid-area: value;
    font-size: clamp(1.75rem, 1.25rem + 2vw, 2.5rem);
    letter-spacing: -0.02em;
    line-height: 1;
  }

  .preview {
    color: var(--accent);
  }

  /* It keeps its room, so that the chart stands still during a drag. */
  .outdated {
    visibility: hidden;
  }

  .name {
    grid-area: name;
    font-weight: 600;
  }

  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    align-items: center;
    min-height: 1.625rem;
  }

  .optimal {
    padding: 0.125rem 0.625rem;
    border-radius: 1rem;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--small);
    font-weight: 600;
  }
</style>
