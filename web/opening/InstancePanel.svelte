<script lang="ts">
  import { hasDueDates, sizeOf } from "../../bindings/output/wording/phrases.ts";
  import { GALLERY } from "../../examples/gallery.ts";
  import Unavailable from "../app/controls/Unavailable.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import DueDates from "../editor/DueDates.svelte";
  import type { Work } from "./state.ts";

  const { workbench, work }: { workbench: Workbench; work: Work } = $props();
  const { instance, origin } = $derived(work);
  const summary = $derived(GALLERY.find(({ id }) => id === work.example)?.summary);
  const lacksHours = $derived(
    instance.clock &&
      instance.line?.inferred !== false &&
      !work.example &&
      !origin?.input.answers.hours &&
      instance.machines.every(({ hours }) => !hours),
  );
</script>

<section aria-label="Instance">
  <div class="title">
    <!-- A file's name breaks best after an underscore. -->
    <h2>
      {#each instance.name.split(/(_)/) as part, index (index)}{part}{#if part === "_"}<wbr />{/if}{/each}
    </h2>
    {#if !$workbench.challenge}<button class="link" onclick={() => workbench.revising.openEditor()}>Edit</button>{/if}
  </div>
  <p class="note">{sizeOf(instance)}</p>
  {#if summary}<p class="summary">{summary}</p>{/if}
  {#if lacksHours}
    {#await import("./HoursOffer.svelte") then { default: HoursOffer }}
      <HoursOffer {workbench} {work} />
    {:catch}
      <Unavailable />
    {/await}
  {/if}
  {#if work.feed}
    {@const { feed } = work}
    <p>
      <button class="link" aria-haspopup="dialog" onclick={() => workbench.navigation.offerFeed(feed)}>
        Another line or day…
      </button>
    </p>
  {/if}
  {#if work.format}<p class="note">Read as: {work.format}</p>{/if}
  {#each work.notices as notice, index (index)}<p class="note">{notice}</p>{/each}
  {#if work.feed}<p class="note">Click a section’s track on the map to make it single or double.</p>{/if}
  {#if origin}
    {#await import("./questions/OtherReadings.svelte") then { default: OtherReadings }}
      <OtherReadings {workbench} {origin} />
    {:catch}
      <Unavailable />
    {/await}
  {/if}
  {#if work.dating || !hasDueDates(instance)}
    <DueDates {work} onchoose={(factor) => workbench.revising.chooseDueFactor(factor)} />
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-area: instance;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
    align-content: start;
    padding: 0 0.5rem;
    overflow-wrap: anywhere;
  }

  .title {
    display: flex;
    gap: 0.75rem;
    align-items: baseline;
    justify-content: space-between;
  }

  .title button {
    flex: none;
    margin-block: -0.25rem;
    margin-right: 0;
    font-size: 0.9375rem;
  }

  h2 {
    font-size: 1.125rem;
    line-height: 1.25;
  }

  .summary {
    font-size: 0.9375rem;
  }

  @media (min-width: 50rem) {
    section {
      padding: 0.5rem 0 1rem;
    }
  }
</style>
