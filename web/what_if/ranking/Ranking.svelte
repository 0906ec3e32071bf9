<script lang="ts">
  import { onDestroy } from "svelte";
  import type { ChangeTrial, Instance } from "../../../bindings/api/types.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import ShortList from "../ShortList.svelte";
  import type { Question } from "./questions.ts";
  import { ChangeSurvey } from "./survey.ts";
  import { conclusionOf, progressInWords, savingInWords } from "./survey_wording.ts";

  const { workbench, instance, question }: { workbench: Workbench; instance: Instance; question: Question } = $props();
  const { shown, settings, selectedSection } = $derived($workbench);

  // svelte-ignore state_referenced_locally (there is one workbench)
  const survey = new ChangeSurvey(workbench.engine);
  const { subject, ranking, isRunning, failure } = $derived($survey);
  const isCurrent = $derived(subject?.instance === instance && subject.schedule.objective === settings.objective);
  const savings = $derived(ranking?.trials.filter(({ saved }) => saved > 0) ?? []);

  $effect(() => void (isCurrent || survey.stop()));
  onDestroy(() => survey.stop());

  function start(): void {
    if (!shown) return;
    // The trials need every core.
    workbench.solving.stop();
    void survey.start(instance, shown.schedule, question.changes);
  }

  let button: HTMLElement;
  function adopt({ change, schedule }: ChangeTrial): void {
    // The ranking goes with the change, and would take the keyboard's focus with it.
    button.focus({ preventScroll: true });
    if (change.kind === "double") workbench.whatIf.selectSection(change.section);
    void workbench.whatIf.make(question.ofBase(change), schedule);
  }
</script>

<div data-testid="ranking">
  <button class="ask" aria-disabled={!shown} bind:this={button} onclick={() => (isRunning ? survey.stop() : start())}>
    {isRunning ? `Stop trying ${question.noun}s` : question.text}
  </button>
  {#if isCurrent && ranking}
    {#if isRunning}
      <label class="note">
        <progress value={ranking.trials.length} max={ranking.total}></progress>
        {progressInWords(question, ranking)}
      </label>
    {/if}
    <ShortList label="What would save most" items={savings}>
      {#snippet row(trial)}
        {@const { change } = trial}
        {@const name = question.nameOf(change)}
        {@const verb = question.verbOf(change)}
        {#snippet saving()}
          {name}
          <span class="note">{savingInWords(instance, settings.objective, ranking, trial)}</span>
          <span class="bar" style:width="{(100 * trial.saved) / savings[0].saved}%"></span>
        {/snippet}
        <div class="trial">
          {#if change.kind === "double"}
            {@const isSelected = change.section === selectedSection}
            <button
              class="quiet place"
              aria-pressed={isSelected}
              onclick={() => workbench.whatIf.selectSection(isSelected ? null : change.section)}
            >
              {@render saving()}
            </button>
          {:else}
            <p class="place">{@render saving()}</p>
          {/if}
          <button class="chip" aria-label="{verb} {name}" onclick={() => adopt(trial)}>{verb}</button>
        </div>
      {/snippet}
    </ShortList>
  {/if}
  <p class={failure ? "late" : "note"} role="status">
    {#if isCurrent && subject && !isRunning}{failure ??
        (ranking && conclusionOf(question, instance, subject.schedule, ranking))}{/if}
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

  .trial {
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
    font-weight: 500;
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

  [role="status"]:not(:empty) {
    margin-top: 0.25rem;
  }
</style>
