<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { hasClosedTime } from "../../../bindings/output/chart/calendar.ts";
  import type { Grouping } from "../../../bindings/output/chart/scene.ts";
  import { hasDueDates } from "../../../bindings/output/wording/phrases.ts";
  import { isRailway, vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";

  const { instance, schedule, grouping }: { instance: Instance; schedule: Schedule; grouping: Grouping } = $props();
  const words = $derived(vocabularyOf(instance));
</script>

<ul class="note" aria-label="How to read the chart">
  <li>
    <svg viewBox="0 0 20 12" aria-hidden="true"><rect class="bar" width="20" height="12" rx="2" /></svg>
    <span>
      A {words.job}’s {isRailway(instance) ? "run over" : "turn on"} a
      {words.machine}{#if grouping === "machine"}<span class="no-print">
          : drag to {instance.operations.options ? "move" : "reorder"}
        </span>{/if}
    </span>
  </li>
  {#if grouping === "machine" && schedule.setups}
    <li>
      <svg viewBox="0 0 20 12" aria-hidden="true">
        <path class="bar" opacity="0.5" d="M0 3h13v6H0z" /><path class="bar" d="M13 0h7v12h-7z" />
      </svg>
      Setup
    </li>
  {/if}
  {#if hasClosedTime(instance)}
    <li><svg viewBox="0 0 20 12" aria-hidden="true"><rect class="closed" width="20" height="12" /></svg> Closed</li>
    <li>
      <svg viewBox="0 0 20 12" aria-hidden="true"><path class="bar" d="M0 0h5v5h10V0h5v12h-5V7H5v5H0z" /></svg> Paused
    </li>
  {/if}
  {#if grouping === "job" || instance.jobs.some((job) => job.release > 0)}
    <li><svg viewBox="0 0 9 12" aria-hidden="true"><path class="mark" d="M1 1l7 5-7 5z" /></svg> {words.release}</li>
  {/if}
  {#if hasDueDates(instance)}
    <li><svg viewBox="0 0 12 12" aria-hidden="true"><path class="mark" d="M6 1l5 5-5 5-5-5z" /></svg> Due</li>
    <li>
      <svg viewBox="0 0 20 12" aria-hidden="true">
        <rect class="bar" width="20" height="12" rx="2" />
        <path class="hatch" d="M-5 12l12-12M1 12l12-12M7 12l12-12M13 12l12-12" />
      </svg>
      Past due
    </li>
    <li><span class="late">+n</span> {words.lateBy}</li>
  {/if}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 1rem;
    padding: 0 max(var(--inset), 0.5rem) 0.625rem;
  }

  li {
    display: flex;
    gap: 0.375rem;
    align-items: center;
  }

  svg {
    height: 0.75rem;
  }

  .bar {
    fill: #bcc3cc;
  }

  .closed {
    fill: #e7e9ee;
    stroke: var(--border);

    @media screen and (prefers-color-scheme: dark) {
      fill: #0c0e12;
    }
  }

  .hatch {
    stroke: #14181f;
  }

  .mark {
    fill: var(--muted);
  }
</style>
