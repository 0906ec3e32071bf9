<script lang="ts">
  import type { Change, Instance } from "../../../bindings/api/types.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import ChangeList from "../ChangeList.svelte";
  import Effects from "../Effects.svelte";
  import { shopQuestion } from "../ranking/questions.ts";
  import Ranking from "../ranking/Ranking.svelte";
  import BreakdownForm from "./BreakdownForm.svelte";
  import LateJobForm from "./LateJobForm.svelte";
  import NewMachineForm from "./NewMachineForm.svelte";
  import NowForm from "./NowForm.svelte";
  import RushOrderForm from "./RushOrderForm.svelte";
  import ShiftForm from "./ShiftForm.svelte";

  const EVENTS = [
    { label: "A machine breaks down", Form: BreakdownForm },
    { label: "A rush order arrives", Form: RushOrderForm },
    { label: "A job is late", Form: LateJobForm },
    { label: "A shift is added", Form: ShiftForm },
    { label: "A machine is added", Form: NewMachineForm },
  ];

  interface Props {
    workbench: Workbench;
    instance: Instance;
    keepFocus: () => void;
  }
  const { workbench, instance, keepFocus }: Props = $props();
  const { engine, whatIf } = $derived(workbench);
  const { whatIf: variation, shown, followed } = $derived($workbench);
  const hasHours = $derived(instance.machines.some(({ hours }) => hours));

  let event = $state(0);
  const { Form } = $derived(EVENTS[event]);

  // Asking for it also fetches the module that mends plans, while the user is still typing.
  let example = $state("");
  const moment = $derived(instance.now ?? shown?.schedule.starts.reduce((first, start) => Math.min(first, start)) ?? 0);
  $effect(() => {
    const asked = new AbortController();
    engine.writeTimes(instance, { moments: [moment] }).then(
      ({ moments }) => asked.signal.aborted || (example = moments[0]),
      () => (example = ""),
    );
    return () => asked.abort();
  });

  const make = (...changes: Change[]): Promise<void> => whatIf.propose(changes);
  const form = $derived(shown && { engine, instance, schedule: shown.schedule, variation, example, make });
</script>

{#if form}
  <NowForm {...form} />
  <div>
    <select aria-label="What happens" bind:value={event}>
      {#each EVENTS as { label, Form }, index (index)}
        {#if hasHours || Form !== ShiftForm}<option value={index}>{label}</option>{/if}
      {/each}
    </select>
    <Form {...form} {followed} />
  </div>
  {#if variation}
    <ChangeList {whatIf} {variation} {keepFocus} />
    <Effects {workbench} schedule={form.schedule} {variation} />
  {/if}
{/if}
<Ranking {workbench} {instance} question={shopQuestion(instance, variation)} />

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
  }

  select {
    font-weight: 600;
  }
</style>
