<script lang="ts">
  import { untrack } from "svelte";
  import type { Instance } from "../../bindings/api/types.ts";
  import Dialog from "../app/controls/Dialog.svelte";
  import { subjectOf } from "../app/subject.ts";
  import { isOnTour } from "../app/whereabouts.ts";
  import type { Workbench } from "../app/workbench.ts";
  import { solvedOf } from "./files.ts";
  import FormatList from "./FormatList.svelte";
  import PicturePanel from "./PicturePanel.svelte";
  import { screenPictures } from "./screen_pictures.ts";
  import { solvePictures } from "./solve_pictures.ts";

  /** A larger chart takes so long to draw that it waits until it is asked for. */
  const MOST_PREVIEWED = 20_000;

  interface Props {
    workbench: Workbench;
    instance: Instance;
    isOpen: boolean;
    onclose: () => void;
  }
  const { workbench, instance, isOpen, onclose }: Props = $props();
  const { engine } = $derived(workbench);
  const { mode, progress } = $derived($workbench);
  const isSolving = $derived(mode === "solve");
  // The Lab and the tour bring their own instances.
  const showsInstance = $derived(mode !== "lab" && !isOnTour($workbench));

  let isWished = $state(false);
  let isDark = $state(false);
  let hasTitle = $state(true);

  const solved = $derived(isSolving ? solvedOf($workbench) : undefined);
  const subject = $derived({ engine, instance, solved });
  const pictures = $derived.by(() => {
    if (!isOpen) return [];
    return isSolving
      ? solvePictures(engine, instance, $workbench)
      : untrack(() => screenPictures(subjectOf($workbench)));
  });
  const hasPreview = $derived(!isSolving || instance.operations.job.length <= MOST_PREVIEWED);
</script>

<Dialog title="Export" isWide={showsInstance} {isOpen} {onclose}>
  {#if isOpen}
    <div class="columns">
      <div class="column">
        {#if pictures.length > 0}
          <PicturePanel choices={pictures} {hasPreview} bind:isDark bind:hasTitle />
        {:else}
          <p class="note">There is no chart on the screen yet.</p>
        {/if}
        {#if showsInstance}
          <FormatList heading="Timetable" holds="timetable" subject={isWished ? { engine, instance } : subject}>
            {#if solved}
              <label><input type="checkbox" bind:checked={isWished} /> As wished</label>
            {:else}
              <p class="note">As wished</p>
            {/if}
          </FormatList>
        {/if}
      </div>
      {#if showsInstance}
        <div class="column">
          <FormatList heading="Schedule" holds="schedule" {subject} />
          <FormatList heading="Instance" holds="instance" {subject} />
        </div>
      {/if}
    </div>
    {#if progress && isSolving}<p class="note">The search is still running. A schedule is written as it stands.</p>{/if}
  {/if}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 1rem 2rem;
  }

  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    align-content: start;
  }

  .column :global(h3) {
    font-size: 1rem;
    font-weight: 600;
  }

  .column :global(label) {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    font-size: var(--small);
  }

  .column :global([type="checkbox"]) {
    width: 1rem;
    height: 1rem;
    min-height: 0;
    margin: 0.25rem 0;
  }
</style>
