<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { inMinutes, inUnits } from "../../railway/minutes.ts";
  import { delayOf } from "../changes.ts";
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
  const { whatIf: variation } = $derived($workbench);
  const { whatIf, explainer } = $derived(workbench);
  const job = $derived(shownJobOf(variation, train));
  const running = $derived(variation && new Set(variation.baseJobs));
  const cancellation = $derived({ kind: "cancel", job: train } as const);
  const isLast = $derived(job !== null && instance.jobs.length === 1);
</script>

<select aria-label="Train to change" bind:value={train} onchange={() => explainer.follow(job)}>
  {#each base.jobs as { name }, index (index)}
    <option value={index}>{name}{running?.has(index) === false ? " (cancelled)" : ""}</option>
  {/each}
</select>
{#if job !== null}
  <Stepper
    label="Delay"
    unit={vocabularyOf(base).minute === null ? "" : "min"}
    value={inMinutes(base, delayOf(variation?.changes ?? [], train))}
    step={5}
    max={1_000_000}
    onchange={(minutes) => whatIf.make({ kind: "delay", job: train, time: inUnits(base, minutes) })}
  />
  <Stepper
    label="Priority"
    value={instance.jobs[job].weight}
    step={1}
    max={1_000_000}
    onchange={(weight) => whatIf.make({ kind: "weight", job: train, weight })}
  />
{/if}
<button
  aria-disabled={isLast}
  onclick={() => isLast || (job === null ? whatIf.takeBack(cancellation) : whatIf.make(cancellation))}
>
  {job === null ? "Let it run again" : "Cancel this train"}
</button>
