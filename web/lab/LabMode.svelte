<script lang="ts">
  import { onDestroy, untrack } from "svelte";
  import { csvOf } from "../../bindings/output/experiment/csv.ts";
  import { reportClaims } from "../../bindings/output/experiment/report.ts";
  import { recipeOf } from "../../bindings/output/experiment/run.ts";
  import { DEFAULT_SETUP, textsOf } from "../../bindings/output/experiment/setup.ts";
  import { download } from "../app/browser/download.ts";
  import type { ModeProps } from "../app/mode_props.ts";
  import { generatedSource } from "../opening/sources.ts";
  import ClaimCard from "./ClaimCard.svelte";
  import { isCurrent, labOf } from "./lab.ts";
  import Method from "./Method.svelte";
  import HeatMap from "./plots/HeatMap.svelte";
  import type { Mark } from "./plots/marks.ts";
  import TimePlot from "./plots/TimePlot.svelte";
  import RunStatus from "./RunStatus.svelte";
  import { scrollToNextRow } from "./scroll_rows.ts";
  import SetupForm from "./SetupForm.svelte";

  const { engine, algorithms, place, onplace, onopen, display }: ModeProps = $props();

  const lab = untrack(() => labOf(engine, algorithms));
  const { setup, experiment, visited } = $derived($lab);
  const status = $derived(experiment?.status);

  // Before the first run, the claims and the empty plots follow the form.
  const shownSetup = $derived(experiment?.setup ?? setup ?? DEFAULT_SETUP);
  const trials = $derived(experiment?.trials ?? []);
  const data = $derived({ setup: shownSetup, trials, algorithms });
  const claims = $derived(reportClaims(shownSetup, trials, algorithms));

  // An audience hears all three claims before the run, and on a projector the empty plots would push two out of sight.
  const showsPlots = $derived(display !== "presenting" || status !== undefined);

  let showsForm = $state(false);
  let findings: HTMLElement;

  // A derived value, so that only a new place resets the form.
  const arrival = $derived(place);
  $effect.pre(() => {
    lab.arrive(arrival);
    if (!lab.state.setup) showsForm = true;
  });

  // Whatever the page solves next would compete for the processor and spoil the times.
  onDestroy(() => lab.stop());

  function recordPlace(): void {
    if (lab.state.setup) onplace(textsOf(lab.state.setup));
  }

  function run(): void {
    if (!setup) showsForm = true;
    recordPlace();
    void lab.run();
  }

  // One button changes its role, so that it keeps the keyboard's focus.
  const action = $derived.by(() => {
    if (status === "running") return { label: "Stop", act: () => lab.stop() };
    if (!isCurrent($lab)) return { label: "Run the experiment", act: run };
    return status === "stopped" ? { label: "Continue", act: () => lab.resume() } : { label: "Run again", act: run };
  });

  function open({ id, trial, algorithm }: Mark): void {
    lab.visit(id);
    onopen(generatedSource(recipeOf(shownSetup, trial)), "solve", { algorithm });
  }

  /** A clicker's forward key starts the experiment, and after that its two keys go from claim to claim. */
  function followClicker(event: KeyboardEvent): void {
    const step = { PageDown: 1, PageUp: -1 }[event.key];
    if (display !== "presenting" || !step || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    if (step > 0 && !experiment) run();
    else scrollToNextRow(findings, step);
  }
</script>

<svelte:window onkeydown={followClicker} />

<div class="lab">
  <div class="head">
    <div class="title">
      <h2>Is the paper right?</h2>
      <RunStatus {lab} {claims} onchange={recordPlace} />
    </div>
    <div class="actions">
      <button class="primary" onclick={action.act}>{action.label}</button>
      <button aria-expanded={showsForm} onclick={() => (showsForm = !showsForm)}>Set-up</button>
      {#if display !== "presenting"}
        <button
          aria-label="Download CSV"
          disabled={trials.length === 0}
          onclick={() =>
            experiment && download("duetime-experiment", "csv", csvOf(experiment.setup, experiment.trials))}
        >
          <span class="verb">Download</span> CSV
        </button>
      {/if}
    </div>
  </div>
  {#if showsForm}<SetupForm {lab} onchange={recordPlace} onrun={run} />{/if}
  <div class="findings" class:claims-only={!showsPlots} bind:this={findings}>
    <ClaimCard number={1} claim={claims[0]} {status} />
    {#if showsPlots}<TimePlot dimension="machines" {data} {visited} onopen={open} />{/if}
    <ClaimCard number={2} claim={claims[1]} {status} />
    {#if showsPlots}<TimePlot dimension="jobs" {data} {visited} onopen={open} />{/if}
    <ClaimCard number={3} claim={claims[2]} {status} />
    {#if showsPlots}<HeatMap {data} {visited} onopen={open} />{/if}
  </div>
  {#if display === "normal"}<Method setup={shownSetup} />{/if}
</div>

<style>
  .lab {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.625rem;
    align-content: start;
    /* Room for focus rings, which the scrolling would cut off. */
    margin: 0 -0.25rem;
    padding: 0.25rem;
    container-type: inline-size;
    overflow-y: auto;
  }

  .head {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1rem;
    align-items: start;
  }

  .title {
    flex: 1 1 18rem;
    min-width: 0;
  }

  h2 {
    font-size: 1.375rem;
    line-height: 1.25;
  }

  .actions {
    display: flex;
    gap: 0.5rem;
    white-space: nowrap;
  }

  .primary {
    min-width: 12rem;
  }

  [aria-expanded="true"] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  /* Each claim has its plot below it, or beside it where that suits the width better. */
  .findings {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.625rem;
  }

  @container (max-width: 29.99rem) {
    .actions,
    .primary {
      flex: 1;
      min-width: fit-content;
    }

    /* The status goes below the buttons, so that Stop does not move from under the finger when it changes. */
    .title {
      display: contents;
    }

    h2 {
      width: 100%;
    }

    .title > :global(:last-child) {
      order: 1;
      width: 100%;
    }

    .verb {
      display: none;
    }
  }

  @container (min-width: 38rem) {
    .findings {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }

    .findings.claims-only {
      grid-template: auto / repeat(3, minmax(0, 1fr));
    }
  }

  @container (min-width: 58rem) {
    .findings {
      grid-auto-flow: column;
      grid-template: auto auto / repeat(3, minmax(0, 1fr));
    }
  }
</style>
