<script lang="ts">
  import { tick } from "svelte";
  import Unavailable from "../app/controls/Unavailable.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import ChallengePanel from "../classroom/challenge/ChallengePanel.svelte";
  import InstancePanel from "../opening/InstancePanel.svelte";
  import type { Work } from "../opening/state.ts";
  import { baseOf } from "../railway/state.ts";
  import WhatIfPanel from "../what_if/WhatIfPanel.svelte";
  import SchedulePanel from "./schedule/SchedulePanel.svelte";
  import SolvePanel from "./SolvePanel.svelte";

  const { workbench, work, onhandin }: { workbench: Workbench; work: Work; onhandin: () => void } = $props();
  const { display, opening, challenge, comparison, answer, editing, isWhatIfPresented } = $derived($workbench);
  const { instance } = $derived(work);
  const base = $derived(baseOf($workbench) ?? instance);
  const presentsWhatIf = $derived(display === "presenting" && isWhatIfPresented && !challenge);

  // Another instance is shown from its name on, however far down the last one was read.
  let side = $state<HTMLElement>();
  $effect(() => void (base && side?.scrollTo(0, 0)));

  async function closeEditor(): Promise<void> {
    workbench.revising.closeEditor();
    await tick();
    side?.querySelector("button")?.focus();
  }
</script>

<div
  class="workspace"
  class:opening={opening !== null}
  class:with-side={display === "normal" || presentsWhatIf}
  class:crowded={!editing && (answer ?? comparison)}
  class:editing={editing && display === "normal"}
>
  {#if display === "normal" && editing}
    {#await import("../editor/EditorPanel.svelte") then { default: EditorPanel }}
      {#key editing}<EditorPanel {workbench} {editing} {instance} onclose={closeEditor} />{/key}
    {:catch}
      <div><Unavailable /><button onclick={closeEditor}>Close</button></div>
    {/await}
  {:else if display === "normal"}
    <div class="side" bind:this={side}>
      <InstancePanel {workbench} {work} />
      {#if challenge}
        <ChallengePanel {instance} onleave={() => workbench.challenging.leave()} />
      {:else}
        <div class="controls">
          {#key base}<WhatIfPanel {workbench} {base} {instance} />{/key}
          <SolvePanel {workbench} {instance} />
        </div>
      {/if}
    </div>
  {:else if presentsWhatIf}
    <div class="side">
      <div class="controls">
        {#key base}<WhatIfPanel {workbench} {base} {instance} isAlone />{/key}
      </div>
    </div>
  {/if}
  {#if comparison}
    {#await import("../compare/ComparePanel.svelte") then { default: ComparePanel }}
      <ComparePanel {workbench} {instance} {comparison} />
    {:catch}
      <div><Unavailable /><button onclick={() => workbench.comparing.close()}>Close</button></div>
    {/await}
  {:else}
    <SchedulePanel {workbench} {instance} {onhandin} />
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

  .editing {
    grid-template: "side" "schedule" 1fr / minmax(0, 1fr);
  }

  .side {
    display: contents;
  }

  .controls {
    grid-area: solve;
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
      grid-template: "side schedule" minmax(0, 1fr) / clamp(15rem, 21vw, 19rem) minmax(0, 1fr);
    }

    .editing {
      grid-template: "side schedule" minmax(0, 1fr) / clamp(24rem, 44vw, 38rem) minmax(0, 1fr);
    }

    .controls {
      display: contents;
    }

    .side {
      position: relative;
      display: block;
      grid-area: side;
      /* Room for focus rings, which the scrolling would cut off. */
      margin: 0 -0.5rem 0 -0.25rem;
      padding: 0 0.5rem 0 0.25rem;
      overflow-y: auto;
      scrollbar-width: thin;
    }
  }

  /* On a projector, an explanation or a comparison needs the room more than the settings do. */
  @media (min-width: 50rem) and (max-width: 74rem) {
    .crowded {
      grid-template: "schedule" minmax(0, 1fr) / minmax(0, 1fr);
    }

    .crowded .side {
      display: none;
    }
  }
</style>
