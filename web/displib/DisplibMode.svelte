<!-- The screen of a DISPLIB problem. It lies over the instance that was open, and closing it goes back to that. -->
<script lang="ts">
  import { describeProblem } from "../../bindings/output/wording/displib.ts";
  import type { Workbench } from "../app/workbench.ts";
  import { answered, type DisplibOffer } from "../opening/input.ts";
  import { inputSource } from "../opening/sources.ts";
  import { formatSeconds, outcomeOf } from "../solve/wording.ts";
  import { Dispatcher } from "./dispatcher.ts";
  import PlanPanel from "./PlanPanel.svelte";

  const TIME_LIMITS = [2, 10, 30, 60, 300, 600];

  const { workbench, offer }: { workbench: Workbench; offer: DisplibOffer } = $props();
  const { problem, notices, choice } = $derived(offer.reading);
  const algorithms = $derived($workbench.catalogue.filter(({ anytime }) => anytime));
  const dispatcher = $derived(new Dispatcher(workbench.engine, offer.reading));
  const { plan, algorithm, seconds, progress, failure } = $derived($dispatcher);
  const isSettled = $derived(plan?.optimal || failure?.cause === "infeasible");

  const outcome = $derived.by(() => {
    if (progress) return `Solving… ${formatSeconds(progress.seconds)}`;
    return plan && ("status" in plan ? outcomeOf(plan) : "The given solution is valid");
  });

  $effect(() => {
    const started = dispatcher;
    if (!started.value.plan) void started.solve();
    return () => started.stop();
  });

  function choose(number: string): void {
    void workbench.navigation.open(inputSource(answered(offer.input, { instance: number })));
  }
</script>

<div class="workspace">
  <section class="about" aria-label="Instance">
    <h2>{problem.name}</h2>
    <p class="note">{describeProblem(problem)}</p>
    {#if choice}
      <select aria-label="Problem" value={choice.index + 1} onchange={(event) => choose(event.currentTarget.value)}>
        {#each choice.names as name, index (index)}<option value={index + 1}>{name}</option>{/each}
      </select>
    {/if}
    {#each notices as notice, index (index)}<p class="notice">{notice}</p>{/each}
  </section>

  <PlanPanel {problem} dispatch={$dispatcher} />

  <section class="solving" aria-label="Solving">
    {#if !isSettled || progress}
      <div class="row">
        <div class="field">
          <label for="algorithm">Algorithm</label>
          <select
            id="algorithm"
            value={algorithm}
            disabled={progress !== null}
            onchange={(event) => dispatcher.update({ algorithm: event.currentTarget.value })}
          >
            {#each algorithms as { name, label } (name)}<option value={name}>{label}</option>{/each}
          </select>
        </div>
        <div class="field">
          <label for="limit">Time limit</label>
          <select
            id="limit"
            value={seconds}
            disabled={progress !== null}
            onchange={(event) => dispatcher.update({ seconds: Number(event.currentTarget.value) })}
          >
            {#each TIME_LIMITS as limit (limit)}
              <option value={limit}>{limit % 60 === 0 ? `${limit / 60} min` : `${limit} s`}</option>
            {/each}
          </select>
        </div>
      </div>
      <button class="primary" onclick={() => (progress ? dispatcher.stop() : dispatcher.solve())}>
        {progress ? "Stop" : plan ? "Keep going" : "Solve"}
      </button>
    {/if}
    <p class="note" data-testid="outcome">{outcome}</p>
    {#if plan}
      <button onclick={() => dispatcher.download()}>Download the solution</button>
      <p class="note">The page does not keep it. Open it together with the problem to go on later.</p>
    {/if}
    <button onclick={() => workbench.navigation.closeDisplib()}>Close the problem</button>
  </section>
</div>

<style>
  .workspace {
    display: grid;
    flex: 1;
    grid-template: "about" "schedule" "solving" 1fr / minmax(0, 1fr);
    gap: 0.75rem;
    min-height: 0;
    --inset: 0.5rem;
  }

  section {
    display: grid;
    gap: 0.75rem;
    align-content: start;
    padding: 0.25rem 0.5rem;
    overflow-wrap: anywhere;
  }

  .about {
    grid-area: about;
    gap: 0.375rem;
  }

  .solving {
    grid-area: solving;
  }

  .row {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5rem;
  }

  .notice {
    padding: 0.5rem 0.625rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--small);
  }

  @media (min-width: 50rem) {
    .workspace {
      grid-template: "about schedule" auto "solving schedule" minmax(0, 1fr) / clamp(15rem, 21vw, 19rem) minmax(0, 1fr);
      gap: 1rem;
      --inset: 1rem;
    }

    section {
      padding-inline: 0.25rem;
    }

    .solving {
      overflow-y: auto;
    }
  }
</style>
