<script lang="ts">
  import type { Change, Instance, Line } from "../../../bindings/api/types.ts";
  import Tabs from "../../app/controls/Tabs.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import { lineQuestion } from "../ranking/questions.ts";
  import Ranking from "../ranking/Ranking.svelte";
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
    /** The instance as it was opened with its line, and as it is on the screen. */
    base: Instance;
    line: Line;
    instance: Instance;
    keepFocus: () => void;
  }
  const { workbench, base, instance, line, keepFocus }: Props = $props();
  const { whatIf: variation, followed, selectedSection, shown } = $derived($workbench);
  const { whatIf } = $derived(workbench);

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
</script>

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
    <SectionControls {workbench} {base} {line} bind:section />
  {:else}
    <HeadwayControls {workbench} {instance} />
  {/if}
</div>
{#if variation}
  <ChangeList {whatIf} {variation} {keepFocus} />
  {#if shown}<Effects {workbench} schedule={shown.schedule} {variation} />{/if}
{/if}
<Ranking {workbench} {instance} question={lineQuestion(instance, base)} />

<style>
  .subjects {
    margin-top: -0.75rem;
    border-bottom: 1px solid var(--border);
  }

  .subjects :global([role="tab"]) {
    flex: 1;
    padding-inline: 0;
  }

  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
  }
</style>
