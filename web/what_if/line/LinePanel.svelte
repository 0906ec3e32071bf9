<script lang="ts">
  import type { Change, Instance, Line } from "../../../bindings/api/types.ts";
  import Tabs from "../../app/controls/Tabs.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import SecondTracks from "../ranking/SecondTracks.svelte";
  import ChangeList from "../ChangeList.svelte";
  import { newlyDelayed } from "../changes.ts";
  import Effects from "../Effects.svelte";
  import HeadwayControls from "./HeadwayControls.svelte";
  import SectionControls from "./SectionControls.svelte";
  import TrainControls from "./TrainControls.svelte";
  import { baseJobOf } from "../variation.ts";

  const SUBJECTS = { train: "Train", section: "Section", headway: "Headway" };

  interface Props {
    workbench: Workbench;
    /** The instance as it was opened, and as it is on the screen with its line. */
    base: Instance;
    instance: Instance;
    line: Line;
  }
  const { workbench, base, instance, line }: Props = $props();
  const { whatIf: variation, followed, selectedSection, shown } = $derived($workbench);
  const { whatIf } = $derived(workbench);
  const baseLine = $derived(base.line ?? line);

  let subject = $state<keyof typeof SUBJECTS>("train");
  let train = $state(0);
  let section = $state(0);

  // The controls turn to what is picked in the chart, and stay with it when it is let go.
  const followedTrain = $derived(followed === null ? null : baseJobOf(variation, followed));
  $effect(() => {
    if (followedTrain !== null) [subject, train] = ["train", followedTrain];
  });
  $effect(() => {
    if (selectedSection !== null) [subject, section] = ["section", selectedSection];
  });

  // So they do to a train that is dragged there.
  const changes = $derived(variation?.changes);
  let seen: readonly Change[] = [];
  $effect(() => {
    const delayed = newlyDelayed(seen, changes ?? []);
    seen = changes ?? [];
    if (delayed !== null) [subject, train] = ["train", delayed];
  });

  let heading: HTMLElement;
  /** The button goes with its change, and would take the keyboard's focus with it. */
  function takeBack(change: Change | "all"): void {
    heading.focus({ preventScroll: true });
    void (change === "all" ? whatIf.takeAllBack() : whatIf.takeBack(change));
  }
</script>

<section aria-labelledby="what-if">
  <div class="title">
    <h3 id="what-if" tabindex="-1" bind:this={heading}>What if…</h3>
    {#if variation}
      <button class="chip quiet" onclick={() => takeBack("all")}>Take all back</button>
    {/if}
  </div>
  <div class="subjects">
    <Tabs
      label="What to change"
      panel="change"
      tabs={SUBJECTS}
      chosen={subject}
      onchoose={(chosen) => (subject = chosen)}
    />
  </div>
  <div class="controls" id="change" role="tabpanel" aria-labelledby="change-{subject}" inert={!shown}>
    {#if subject === "train"}
      <TrainControls {workbench} {base} {instance} bind:train />
    {:else if subject === "section"}
      <SectionControls {workbench} {base} line={baseLine} bind:section />
    {:else}
      <HeadwayControls {workbench} {instance} />
    {/if}
  </div>
  {#if variation}
    <ChangeList {variation} line={baseLine} ontakeback={takeBack} />
    {#if shown}<Effects {workbench} {instance} {line} schedule={shown.schedule} {variation} />{/if}
  {/if}
  <SecondTracks {workbench} {instance} {base} line={baseLine} />
</section>

<style>
  section,
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  section {
    gap: 0.625rem;
    padding: 0 0.5rem 1rem;
    overflow-wrap: anywhere;
  }

  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: calc(var(--control-height) - 0.5rem);
    margin-bottom: -0.75rem;
  }

  h3 {
    font-size: 1rem;
  }

  .title button {
    z-index: 1;
    color: var(--accent);
  }

  .subjects {
    border-bottom: 1px solid var(--border);
  }

  .subjects :global([role="tab"]) {
    flex: 1;
    padding-inline: 0;
  }

  .controls {
    gap: 0.375rem;
  }

  @media (min-width: 50rem) {
    section {
      padding: 0.5rem 0 1rem;
      border-top: 1px solid var(--border);
    }
  }
</style>
