<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { trackOf } from "../../../bindings/output/chart/line/track.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { inMinutes, inUnits } from "../../railway/minutes.ts";
  import { delayOf } from "../changes.ts";
  import { nextRunOf } from "../disturbances.ts";
  import Stepper from "../Stepper.svelte";
  import { shownJobOf } from "../variation.ts";

  interface Props {
    workbench: Workbench;
    base: Instance;
    instance: Instance;
    /** A job of the base. */
    train: number;
  }
  let { workbench, base, instance, train = $bindable() }: Props = $props();
  const { whatIf: variation, shown } = $derived($workbench);
  const { whatIf, explainer } = $derived(workbench);
  const job = $derived(shownJobOf(variation, train));
  const running = $derived(variation && new Set(variation.baseJobs));
  const cancellation = $derived({ kind: "cancel", job: train } as const);
  const isLast = $derived(job !== null && instance.jobs.length === 1);

  /** The runs that it has yet to begin. */
  const runs = $derived.by(() => {
    if (job === null) return [];
    const { firstOperation, operationCount } = instance.jobs[job];
    const next = nextRunOf(instance, job);
    return Array.from({ length: firstOperation + operationCount - next }, (_, later) => next + later);
  });
  let chosen = $state({ train: -1, run: 0 });
  const run = $derived(chosen.train === train && runs.includes(chosen.run) ? chosen.run : runs.at(0));
  const { line, origins } = $derived(trackOf(instance));
</script>

<select aria-label="Train to change" bind:value={train} onchange={() => explainer.follow(job)}>
  {#each base.jobs as { name }, index (index)}
    <option value={index}>{name}{running?.has(index) === false ? " (cancelled)" : ""}</option>
  {/each}
</select>
{#if job !== null && run !== undefined}
  {#if !line.inferred}
    <select aria-label="Where it is held up" bind:value={() => run, (one) => (chosen = { train, run: one })}>
      {#each runs as one (one)}
        <option value={one}>
          at {line.stations[origins[one]].name}{shown ? `, ${vocabularyOf(base).time(shown.schedule.starts[one])}` : ""}
        </option>
      {/each}
    </select>
  {/if}
  <Stepper
    label="Delay"
    unit={vocabularyOf(base).minute === null ? "" : "min"}
    value={run === runs[0] ? inMinutes(base, delayOf(variation?.changes ?? [], train)) : 0}
    step={5}
    max={1_000_000}
    onchange={(minutes) => whatIf.delayAt(job, run, inUnits(base, minutes))}
  />
  <Stepper
    label="Priority"
    value={instance.jobs[job].weight}
    step={1}
    max={1_000_000}
    onchange={(weight) => whatIf.make({ kind: "weight", job: train, weight })}
  />
{:else if job !== null}
  <p class="note">By now it has left its last stop, so it can no longer be delayed.</p>
{/if}
<button
  aria-disabled={isLast}
  onclick={() => isLast || (job === null ? whatIf.takeBack(cancellation) : whatIf.make(cancellation))}
>
  {job === null ? "Let it run again" : "Cancel this train"}
</button>
