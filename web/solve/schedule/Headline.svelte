<script lang="ts">
  import type { Instance, Objective, Schedule } from "../../../bindings/api/types.ts";
  import { latenessOf, objectiveWords, qualityOf } from "../../../bindings/output/wording/objectives.ts";
  import { isRailway, vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import OverloadWarning from "../../railway/OverloadWarning.svelte";
  import { trackCostInWords } from "../../railway/wording.ts";
  import { bestRunnable, isOnPaper, runLabel } from "../runs.ts";

  const LONGEST_LARGE_VALUE = 8;

  interface Props {
    workbench: Workbench;
    instance: Instance;
    schedule: Schedule | undefined;
    /** What the schedule would become if the held bar were dropped. */
    preview: Schedule | undefined;
    objective: Objective;
    isRunning: boolean;
  }
  const { workbench, instance, schedule, preview, objective, isRunning }: Props = $props();
  const visible = $derived(preview ?? schedule);
  const { name, meaning, format } = $derived(objectiveWords(instance, objective));
  const isDated = $derived(vocabularyOf(instance).dates !== null);
  const lateness = $derived(visible && latenessOf(instance, visible));
  const quality = $derived(schedule && schedule.runnable !== false && qualityOf(instance, schedule));
  const overloads = $derived($workbench.traffic?.traffic.overloads ?? []);
  // In a search of the paper's model overloads come and go. Their row stays until the end, so that the chart stands still.
  const keepsRow = $derived(isRunning && isOnPaper($workbench.shown));
  const comparison = $derived.by(() => {
    const { whatIf, shown, runs, algorithms } = $workbench;
    if (schedule && isOnPaper(shown))
      return trackCostInWords(instance, schedule, bestRunnable(runs, objective)?.schedule);
    if (!whatIf) return null;
    const { algorithm, schedule: before } = whatIf.baseline.run;
    const value = before.values[objective];
    // Else a search's gain over a rule would pass for the effect of the changes.
    const maker = algorithm === shown?.algorithm ? "" : ` (${runLabel(algorithms, algorithm)})`;
    return value === null ? null : `${format(value)} before the changes${maker}`;
  });
</script>

<div class="headline" class:dated={isDated} aria-busy={isRunning}>
  <p class="total">
    <span class="name">{name}</span>
    {#if visible}
      {@const total = format(visible.value)}
      <strong
        class:preview
        class:long={total.length > LONGEST_LARGE_VALUE}
        data-testid="value"
        data-value={visible.value}
      >
        {total}
      </strong>
    {:else}
      <strong aria-hidden="true">–</strong>
    {/if}
    <span class="note">{comparison ?? meaning}</span>
  </p>
  <p class="facts" class:stacked={isRailway(instance) || isDated}>
    {#if visible && lateness}
      <span class:late={visible.lateJobs > 0}>{lateness}</span>
    {/if}
    {#if quality}
      <span class={schedule?.optimal ? "optimal" : "note"} class:outdated={preview}>{quality}</span>
    {/if}
  </p>
  {#if instance.line && schedule?.runnable === false}
    <OverloadWarning
      {instance}
      line={instance.line}
      {overloads}
      onfit={$workbench.challenge ? undefined : () => void workbench.solving.improve()}
    />
  {:else if keepsRow}
    <p class="note fits">Every station has tracks enough</p>
  {/if}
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
    white-space: nowrap;
  }

  .long {
    font-size: clamp(1.25rem, 0.75rem + 2vw, 2.5rem);
  }

  /* One size, since days, hours and minutes come and go during a search. */
  .dated strong {
    font-size: clamp(1.125rem, 0.75rem + 1.25vw, 2rem);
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

  /* Minutes, dates and trains take more width than a shop's figures, and on a projector would cost the chart a row. */
  @container sheet (40rem < width < 58rem) {
    /* A long note wraps, so that the facts stay beside it. */
    .total:has(+ .stacked) {
      flex: 1 1 20rem;
      justify-content: start;
    }

    .stacked {
      flex-direction: column;
      align-items: end;
      justify-content: center;
      min-height: 2.875rem;
      margin-block: -0.1875rem;
    }
  }

  /* The note gives way to a growing value, so that the chart stands still during a drag. */
  @container sheet (width > 40rem) {
    .dated .total {
      flex: 1 1 0;
      grid-template-columns: auto minmax(0, 1fr);
    }

    .dated .total .note {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }

  .fits {
    flex-basis: 100%;
    min-height: calc(var(--control-height) - 0.125rem);
    align-content: center;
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
