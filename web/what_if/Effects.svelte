<script lang="ts">
  import type { Instance, Line, Schedule } from "../../bindings/api/types.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import { changeOf, totalOf } from "../../bindings/output/wording/objectives.ts";
  import type { Workbench } from "../app/workbench.ts";
  import Swatch from "../chart/Swatch.svelte";
  import ShortList from "../railway/ShortList.svelte";
  import { passingInWords, shiftInWords } from "./effect_wording.ts";
  import { passingEffects, trainEffects } from "./effects.ts";
  import type { Variation } from "./variation.ts";

  interface Props {
    workbench: Workbench;
    instance: Instance;
    line: Line;
    schedule: Schedule;
    variation: Variation;
  }
  const { workbench, instance, line, schedule, variation }: Props = $props();
  const { traffic, followed, progress } = $derived($workbench);
  const { objective, value } = $derived(schedule);
  const before = $derived(variation.baseline.run.schedule.values[objective] ?? value);
  const trains = $derived(trainEffects(instance, schedule, variation));
  const passings = $derived(traffic ? passingEffects(traffic.traffic.passings, variation) : []);
  const changed = (count: number, noun: string): string =>
    `${count === 0 ? `No ${noun}` : counted(count, noun)} changed`;
</script>

<p class="total">
  {totalOf(instance, schedule)},
  {changeOf(instance, objective, before, value)}
</p>
<div data-testid="changed-trains">
  <h4>{changed(trains.length, "train")}</h4>
  <ShortList label="Trains that changed" items={trains}>
    {#snippet row({ job, later })}
      <button
        class="chip quiet"
        aria-pressed={job === followed}
        onclick={() => workbench.explainer.follow(job === followed ? null : job)}
      >
        <Swatch {instance} {job} /><span class="name">{instance.jobs[job].name}</span>
        <span class={later > 0 ? "late" : later < 0 ? "earlier" : "note"}>
          {later === 0 ? "same arrival" : shiftInWords(instance, later)}
        </span>
      </button>
    {/snippet}
  </ShortList>
</div>
<div data-testid="changed-meets">
  <h4>{changed(passings.length, "meet")}</h4>
  <ShortList label="Meets that changed" items={passings}>
    {#snippet row(effect)}
      {@const { who, what } = passingInWords(variation.base, line, effect)}
      <p>{who} <span class="note">{what}</span></p>
    {/snippet}
  </ShortList>
</div>
{#if !progress && !(schedule.optimal && variation.baseline.run.schedule.optimal)}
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

  button {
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
</style>
