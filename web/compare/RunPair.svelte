<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import { sharedHorizon } from "../../bindings/output/chart/horizon.ts";
  import type { Marks } from "../../bindings/output/chart/marks.ts";
  import type { Grouping } from "../../bindings/output/chart/scene.ts";
  import type { Workbench } from "../app/workbench.ts";
  import type { GanttController } from "../chart/gantt_controller.ts";
  import GanttChart from "../chart/GanttChart.svelte";
  import OnDemand from "../chart/OnDemand.svelte";
  import { runLabel, type Run } from "../solve/runs.ts";
  import type { Differences } from "./differences.ts";
  import { differencesInWords, resultOf } from "./wording.ts";

  interface Props {
    workbench: Workbench;
    instance: Instance;
    charts: readonly GanttController[];
    runs: readonly Run[];
    upper: Run;
    lower: Run;
    grouping: Grouping | "line";
  }
  const { workbench, instance, charts, runs, upper, lower, grouping }: Props = $props();
  const { algorithms, followed, folds } = $derived($workbench);

  let differences = $state.raw<Differences | null>(null);
  $effect(() => {
    let isWanted = true;
    differences = null;
    void workbench.comparing.differences(instance, upper, lower).then((found) => isWanted && (differences = found));
    return () => (isWanted = false);
  });

  const horizon = $derived(sharedHorizon(instance, [upper.schedule, lower.schedule]));
  const marks = $derived<Marks | undefined>(
    differences && followed === null ? { strong: differences.changed, outlined: differences.reordered } : undefined,
  );
  const told = $derived(differences && differencesInWords(instance, differences));

  function choose(side: number, algorithm: string): void {
    workbench.comparing.choosePair(side === 0 ? [algorithm, lower.algorithm] : [upper.algorithm, algorithm]);
  }
</script>

{#each [upper, lower] as run, side (side)}
  {@const name = side === 0 ? "Upper run" : "Lower run"}
  <div class="caption">
    <select aria-label={name} value={run.algorithm} onchange={(event) => choose(side, event.currentTarget.value)}>
      {#each runs as { algorithm } (algorithm)}<option value={algorithm}>
          {runLabel(algorithms, algorithm)}
        </option>{/each}
    </select>
    <p>{resultOf(instance, run.schedule, side === 0 ? null : upper.schedule)}</p>
  </div>
  {@const shared = { instance, schedule: run.schedule, followed, marks, horizon, name }}
  {#if grouping === "line"}
    <OnDemand load={() => import("../railway/diagram/ComparedDiagram.svelte")}>
      {#snippet children(ComparedDiagram)}<ComparedDiagram
          {workbench}
          camera={charts[side].camera}
          {...shared}
        />{/snippet}
    </OnDemand>
  {:else}
    <GanttChart chart={charts[side]} {grouping} {folds} {...shared} />
  {/if}
{/each}
<ul class="note" class:paths={grouping === "line"} aria-label="Differences" data-testid="differences">
  {#each told ?? [] as { kind, text } (kind)}<li><span class={kind}></span>{text}</li>{/each}
</ul>

<style>
  .caption {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 0.75rem;
    align-items: center;
    padding: 0.5rem var(--inset) 0;
    font-size: var(--small);
  }

  select {
    width: auto;
    min-height: calc(var(--control-height) - 0.375rem);
    padding-block: 0;
    font-size: 1rem;
    font-weight: 600;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 1rem;
    min-height: 2.25rem;
    padding: 0.5rem var(--inset);
  }

  li {
    display: flex;
    gap: 0.375rem;
    align-items: center;
  }

  span {
    flex: none;
    width: 1.25rem;
    height: 0.75rem;
    border-radius: 2px;
    background: #77aadd;
  }

  .reordered {
    border: 2px solid var(--text);
  }

  .paths span {
    height: 3px;
  }

  .paths .reordered {
    height: 6px;
    border-width: 1.5px 0;
  }

  .same {
    opacity: 0.25;
  }
</style>
