<script lang="ts">
  import type { Schedule } from "../../bindings/api/types.ts";
  import { capitalised, counted } from "../../bindings/output/wording/phrases.ts";
  import { changeOf, totalOf } from "../../bindings/output/wording/objectives.ts";
  import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../app/workbench.ts";
  import Swatch from "../chart/Swatch.svelte";
  import { completionInWords, passingInWords, shiftInWords, transferInWords } from "./effect_wording.ts";
  import { jobEffects, passingEffects, transfersOf } from "./effects.ts";
  import ShortList from "./ShortList.svelte";
  import type { Variation } from "./variation.ts";

  const { workbench, schedule, variation }: { workbench: Workbench; schedule: Schedule; variation: Variation } =
    $props();
  const { traffic, followed, progress, shown } = $derived($workbench);
  const { base, instance, baseline } = $derived(variation);
  const { objective, value } = $derived(schedule);
  const words = $derived(vocabularyOf(base));
  const line = $derived(words.domain === "railway" ? base.line : undefined);
  const before = $derived(baseline.run.schedule.values[objective] ?? value);
  const jobs = $derived(jobEffects(schedule, variation));
  // Mending can also find a gain that the old plan had missed.
  const isInDoubt = $derived(
    shown?.status === "mended"
      ? value < before && !baseline.run.schedule.optimal
      : !(schedule.optimal && baseline.run.schedule.optimal),
  );
  const changed = (count: number, noun: string): string =>
    `${count === 0 ? `No ${noun}` : counted(count, noun)} changed`;
</script>

{#snippet event({ who, what }: { who: string; what: string })}
  <p>{who} <span class="note">{what}</span></p>
{/snippet}

<p class="total">
  {totalOf(instance, schedule)},
  {changeOf(instance, objective, before, value)}
</p>
<div data-testid="changed-{words.job}s">
  <h4>{changed(jobs.length, words.job)}</h4>
  <ShortList label="{capitalised(words.job)}s that changed" items={jobs}>
    {#snippet row({ job, later })}
      <button
        class="chip quiet"
        aria-pressed={job === followed}
        onclick={() => workbench.explainer.follow(job === followed ? null : job)}
      >
        <Swatch {instance} {job} /><span class="name">{instance.jobs[job].name}</span>
        <span class={!later ? "note" : later > 0 ? "late" : "earlier"}>
          {later === null ? "new" : later === 0 ? `same ${words.completion}` : shiftInWords(instance, later)}
        </span>
      </button>
      {#if !line}<p class="note completion">{completionInWords(variation, schedule, job)}</p>{/if}
    {/snippet}
  </ShortList>
</div>
{#if line}
  {@const passings = traffic ? passingEffects(traffic.traffic.passings, variation) : []}
  <div data-testid="changed-meets">
    <h4>{changed(passings.length, "meet")}</h4>
    <ShortList label="Meets that changed" items={passings} atFirst={2}>
      {#snippet row(effect)}{@render event(passingInWords(base, line, effect))}{/snippet}
    </ShortList>
  </div>
{:else}
  {@const transfers = transfersOf(schedule, variation)}
  {#if transfers.length > 0}
    <div data-testid="transfers">
      <h4>{counted(transfers.length, "operation")} moved</h4>
      <ShortList label="Operations on another machine" items={transfers}>
        {#snippet row(transfer)}{@render event(transferInWords(variation, schedule, transfer))}{/snippet}
      </ShortList>
    </div>
  {/if}
{/if}
{#if !progress && !schedule.optimal && shown?.status !== "limit"}
  <p class="note">
    <button class="link" onclick={() => workbench.whatIf.planAfresh()}>Plan afresh</button>
    may do better, and may change all {line && instance.now
      ? `from ${words.time(instance.now)} on`
      : "that has not begun"}.
  </p>
{/if}
{#if !progress && isInDoubt}
  <p class="note">Where a plan is not proved optimal, some differences may come from the search alone.</p>
{/if}

<style>
  .total {
    font-weight: 600;
  }

  /* Only on a phone is the headline out of sight from here. */
  @media (min-width: 50rem) {
    .total {
      display: none;
    }
  }

  h4 {
    margin: 0;
    font-size: var(--small);
    font-weight: 600;
  }

  .chip {
    display: flex;
    width: calc(100% + 0.5rem);
    max-width: none;
    margin: 0 -0.25rem;
    padding: 0 0.1875rem;
  }

  .name {
    flex: 1;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
  }

  .earlier {
    color: var(--accent);
    font-weight: 600;
  }

  div p {
    display: grid;
    margin-top: 0.25rem;
    line-height: 1.25;
  }

  div .completion {
    margin: -0.125rem 0 0.125rem;
  }

  .link {
    margin-right: -0.25rem;
    font-weight: 600;
  }
</style>
