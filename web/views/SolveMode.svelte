<script lang="ts">
  import { dueDateSource } from "../state/sources.ts";
  import type { Work } from "../state/state.ts";
  import type { Workbench } from "../state/workbench.ts";
  import ChallengePanel from "./ChallengePanel.svelte";
  import ComparePanel from "./ComparePanel.svelte";
  import InstancePanel from "./InstancePanel.svelte";
  import SchedulePanel from "./SchedulePanel.svelte";
  import SolvePanel from "./SolvePanel.svelte";

  const { workbench, work, onshare }: { workbench: Workbench; work: Work; onshare: () => void } = $props();
  const { display, opening, challenge, comparison, answer } = $derived($workbench);
  const { instance } = $derived(work);
</script>

<div
  class="workspace"
  class:opening={opening !== null}
  class:with-side={display === "normal"}
  class:crowded={answer ?? comparison}
>
  {#if display === "normal"}
    <InstancePanel {work} onduedates={(factor) => workbench.navigation.open(dueDateSource(work, factor))} />
    {#if challenge}
      <ChallengePanel {instance} onleave={() => workbench.solving.leaveChallenge()} />
    {:else}
      <SolvePanel {workbench} {instance} />
    {/if}
  {/if}
  {#if comparison}
    <ComparePanel {workbench} {instance} {comparison} />
  {:else}
    <SchedulePanel {workbench} {instance} onhandin={onshare} />
  {/if}
</div>

<style>
  .workspace {
    display: grid;
    flex: 1;
    grid-template: "schedule" minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.75rem;
    min-height: 0;
    --inset: 0.5rem;
  }

  .with-side {
    grid-template: "instance" "schedule" "solve" 1fr / minmax(0, 1fr);
  }

  /* The delay spares a quick opening from flickering. */
  .opening {
    opacity: 0.5;
    transition: opacity 0s 0.4s;
  }

  @media (min-width: 50rem) {
    .workspace {
      gap: 1rem;
      --inset: 1rem;
    }

    .with-side {
      grid-template-areas: "instance schedule" "solve schedule";
      grid-template-rows: auto minmax(0, 1fr);
      grid-template-columns: clamp(15rem, 21vw, 19rem) minmax(0, 1fr);
    }
  }

  /* On a projector, an explanation or a comparison needs the room more than the settings do. */
  @media (min-width: 50rem) and (max-width: 74rem) {
    .crowded {
      grid-template: "schedule" minmax(0, 1fr) / minmax(0, 1fr);
    }

    .crowded > :global(:not(.sheet)) {
      display: none;
    }
  }
</style>
