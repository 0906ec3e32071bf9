<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { hasDueDates } from "../../../bindings/output/wording/phrases.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import { verdictOf } from "../../chart/details.ts";
  import Swatch from "../../chart/Swatch.svelte";

  /** More would crowd out the chart; the table lists them all. */
  const MOST_CHIPS = 12;
  /** Of more jobs only the late ones are listed, in one row that scrolls. */
  const MOST_LATE_CHIPS = 40;

  interface Props {
    instance: Instance;
    schedule: Schedule;
    /** What the schedule would become if the held bar were dropped. */
    preview?: Schedule;
    /** For a chart that names its jobs itself, and has better use for the height. */
    isOneRow?: boolean;
    followed: number | null;
    onfollow: (job: number | null) => void;
  }
  const { instance, schedule, preview, isOneRow = false, followed, onfollow }: Props = $props();
  const { tardiness } = $derived(preview ?? schedule);

  const words = $derived(vocabularyOf(instance));
  const listsAll = $derived(instance.jobs.length <= MOST_CHIPS);
  const listsLate = $derived(!listsAll && followed === null && words.dates !== null && schedule.lateJobs > 0);
  const jobs = $derived.by(() => {
    const all = [...instance.jobs.keys()];
    if (!listsLate) return listsAll ? all : followed === null ? [] : [followed];
    const late = all.filter((job) => tardiness[job] > 0);
    return late.sort((a, b) => tardiness[b] - tardiness[a]).slice(0, MOST_LATE_CHIPS);
  });
  // Room for any lateness, so that the chips and the chart stand still while jobs turn late and on time in a search.
  const room = $derived(
    listsAll && !isOneRow && hasDueDates(instance)
      ? (words.dates ? "+2 h 30 min" : `+${words.span(schedule.makespan)}`).length
      : 0,
  );
</script>

<div
  class:dated={words.dates}
  class:row={isOneRow || listsLate}
  role="group"
  aria-label="Follow a {words.job}"
  style:--room={room}
>
  {#each jobs as job (job)}
    <button class="chip quiet" aria-pressed={job === followed} onclick={() => onfollow(job === followed ? null : job)}>
      <Swatch {instance} {job} />
      <span class="name">{instance.jobs[job].name}</span>
      {#if tardiness[job] > 0 || room > 0}<span class="late">
          {tardiness[job] > 0 ? `+${words.brief(tardiness[job])}` : ""}
        </span>{/if}
    </button>
  {/each}
  {#if !listsAll && !listsLate}<p class="note" class:no-print={followed === null}>
      {followed === null ? `Pick a ${words.job} in the chart to follow it.` : verdictOf(instance, schedule, followed)}
    </p>{/if}
</div>

<style>
  div {
    display: flex;
    gap: 0.125rem;
    align-items: center;
    min-height: calc(var(--control-height) + 0.25rem);
    padding: 0.25rem calc(var(--inset) - 0.5rem);
    flex-wrap: wrap;
  }

  @media screen {
    .row {
      flex: none;
      flex-wrap: nowrap;
      padding-right: 2.5rem;
      overflow-x: auto;
      /* Where scroll bars are hidden, the fade tells that there is more. */
      mask-image: linear-gradient(to left, transparent, #000 2.5rem);
      scroll-padding-right: 2.5rem;
      scrollbar-width: thin;
    }

    .row button {
      flex: none;
    }
  }

  .late {
    min-width: calc(var(--room) * 1ch);
    text-align: left;
  }

  /* Room for hours and minutes would leave one chip to a line. */
  @container sheet (max-width: 38rem) {
    .dated .late {
      min-width: 0;
    }
  }

  .name {
    max-width: 12rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  p {
    padding: 0 0.5rem;
  }
</style>
