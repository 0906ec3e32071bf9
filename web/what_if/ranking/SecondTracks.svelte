<script lang="ts">
  import { onDestroy } from "svelte";
  import type { Instance, Line } from "../../../bindings/api/types.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import ShortList from "../../railway/ShortList.svelte";
  import { sectionName } from "../../railway/wording.ts";
  import { conclusionOf, progressInWords, savingInWords } from "./survey_wording.ts";
  import { TrackSurvey } from "./track_survey.ts";

  interface Props {
    workbench: Workbench;
    instance: Instance;
    /** The instance as it was opened and its line, which name the sections. */
    base: Instance;
    line: Line;
  }
  const { workbench, instance, base, line }: Props = $props();
  const { shown, settings, selectedSection } = $derived($workbench);

  // svelte-ignore state_referenced_locally (there is one workbench)
  const survey = new TrackSurvey(workbench.engine);
  const { subject, ranking, isRunning, failure } = $derived($survey);
  const isCurrent = $derived(subject?.instance === instance && subject.schedule.objective === settings.objective);
  const savings = $derived(ranking?.sections.filter(({ saved }) => saved > 0) ?? []);

  $effect(() => void (isCurrent || survey.stop()));
  onDestroy(() => survey.stop());

  function start(): void {
    if (!shown) return;
    // The trials need every core.
    workbench.solving.stop();
    void survey.start(instance, shown.schedule);
  }

  let button: HTMLElement;
  function double(section: number): void {
    // The ranking goes with the change, and would take the keyboard's focus with it.
    button.focus({ preventScroll: true });
    workbench.whatIf.selectSection(section);
    void workbench.whatIf.make({ kind: "double", section });
  }
</script>

<div class="survey" data-testid="second-tracks">
  <button class="ask" aria-disabled={!shown} bind:this={button} onclick={() => (isRunning ? survey.stop() : start())}>
    {isRunning ? "Stop trying sections" : "Where would a second track help most?"}
  </button>
  {#if isCurrent && ranking}
    {#if isRunning}
      <label class="note">
        <progress value={ranking.sections.length} max={ranking.total}></progress>
        {progressInWords(ranking)}
      </label>
    {/if}
    <ShortList label="Sections by what they save" items={savings}>
      {#snippet row(track)}
        {@const { section } = track}
        {@const name = sectionName(base, line, section)}
        <div class="track">
          <button
            class="quiet place"
            aria-pressed={section === selectedSection}
            onclick={() => workbench.whatIf.selectSection(section === selectedSection ? null : section)}
          >
            {name}
            <span class="note">{savingInWords(instance, settings.objective, ranking, track)}</span>
            <span class="bar" style:width="{(100 * track.saved) / savings[0].saved}%"></span>
          </button>
          <button class="chip" aria-label="Double {name}" onclick={() => double(section)}>Double</button>
        </div>
      {/snippet}
    </ShortList>
  {/if}
  <p class={failure ? "late" : "note"} role="status">
    {#if isCurrent && subject && !isRunning}{failure ??
        (ranking && conclusionOf(instance, subject.schedule, ranking))}{/if}
  </p>
</div>

<style>
  .ask {
    width: 100%;
    padding: 0.25rem 0.5rem;
    color: var(--accent);
    font-size: var(--small);
    line-height: 1.25;
  }

  label {
    display: grid;
    margin-top: 0.375rem;
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }

  .track {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    margin-top: 0.25rem;
  }

  .place {
    display: grid;
    flex: 1;
    margin-left: -0.25rem;
    padding: 0.1875rem;
    font-size: var(--small);
    line-height: 1.25;
    text-align: left;
  }

  .note {
    font-weight: 400;
  }

  .bar {
    height: 3px;
    margin-top: 0.1875rem;
    border-radius: 2px;
    background: var(--accent);
  }

  p:not(:empty) {
    margin-top: 0.25rem;
  }
</style>
