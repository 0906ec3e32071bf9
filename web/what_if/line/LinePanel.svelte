<script lang="ts">
  import type { Change, Instance, Line } from "../../../bindings/api/types.ts";
  import Tabs from "../../app/controls/Tabs.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import { lineQuestion } from "../ranking/questions.ts";
  import Ranking from "../ranking/Ranking.svelte";
  import ChangeList from "../ChangeList.svelte";
  import { newlyDelayed, newlyRelaid } from "../changes.ts";
  import Effects from "../Effects.svelte";
  import HeadwayControls from "./HeadwayControls.svelte";
  import SectionControls from "./SectionControls.svelte";
  import StationControls from "./StationControls.svelte";
  import TrainControls from "./TrainControls.svelte";
  import { baseJobOf } from "../variation.ts";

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

  const subjects = $derived({
    train: "Train",
    section: "Section",
    ...(!line.inferred && { station: "Station" }),
    headway: "Headway",
  });
  let subject = $state<keyof typeof subjects>("train");
  let train = $state(0);
  let section = $state(0);
  let station = $state(1);

  // The controls turn to what is picked in the chart, and stay with it when it is let go.
  const followedTrain = $derived(followed === null ? null : baseJobOf(variation, followed));
  $effect(() => {
    if (followedTrain !== null) [subject, train] = ["train", followedTrain];
  });
  $effect(() => {
    if (selectedSection !== null) [subject, section] = ["section", selectedSection];
  });

  // So they do to a train that is dragged there, and to a station that is clicked.
  const changes = $derived(variation?.changes);
  let seen: readonly Change[] = [];
  $effect(() => {
    const delayed = newlyDelayed(seen, changes ?? []);
    const relaid = newlyRelaid(seen, changes ?? []);
    seen = changes ?? [];
    if (relaid !== null) [subject, station] = ["station", relaid];
    if (delayed !== null) [subject, train] = ["train", delayed];
  });

  /** Only a sidebar scrolls by itself. On a phone, the page would move under the finger. */
  function bringIntoView(element: HTMLElement): void {
    if (matchMedia("(min-width: 50rem)").matches) element.scrollIntoView({ block: "nearest" });
  }
</script>

<div class="subjects">
  <Tabs
    label="What to change"
    panel="change"
    tabs={subjects}
    chosen={subject}
    onchoose={(chosen) => (subject = chosen)}
  />
</div>
<div class="controls" id="change" role="tabpanel" aria-labelledby="change-{subject}" inert={!shown}>
  {#if subject === "train"}
    <TrainControls {workbench} {base} {instance} bind:train />
  {:else if subject === "section"}
    <SectionControls {workbench} {base} {instance} {line} bind:section />
  {:else if subject === "station"}
    <StationControls {whatIf} opened={line} line={instance.line ?? line} bind:station />
  {:else}
    <HeadwayControls {workbench} {instance} />
  {/if}
</div>
{#if variation}
  <div class="outcome" {@attach (element) => void (changes && bringIntoView(element))}>
    <ChangeList {whatIf} {variation} {keepFocus} />
    {#if shown}<Effects {workbench} schedule={shown.schedule} {variation} />{/if}
  </div>
{/if}
<Ranking {workbench} {instance} question={lineQuestion(instance, base)} />

<style>
  .subjects {
    margin-top: -0.75rem;
    border-bottom: 1px solid var(--border);
  }

  .subjects :global([role="tab"]) {
    flex: 1 1 auto;
    font-size: var(--small);
    padding-inline: 0;
  }

  .outcome {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
  }

  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
  }
</style>
