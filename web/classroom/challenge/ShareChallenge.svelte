<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { inMinutes, inUnits } from "../../railway/minutes.ts";
  import { linkBase } from "../../sharing/links/page_link_base.ts";
  import OfferedLink from "../../sharing/OfferedLink.svelte";
  import { objectiveWords } from "../../../bindings/output/wording/objectives.ts";

  const { workbench, instance, schedule }: { workbench: Workbench; instance: Instance; schedule: Schedule } = $props();
  const { runs, display, challenge } = $derived($workbench);
  const { objective } = $derived(schedule);
  const { name, kind, isTime, format } = $derived(objectiveWords(instance, objective));
  const isInMinutes = $derived(isTime && vocabularyOf(instance).minute !== null);
  const asTyped = (value: number): number => (isInMinutes ? inMinutes(instance, value) : value);
  const asValue = (typed: number): number => (isInMinutes ? inUnits(instance, typed) : typed);

  // svelte-ignore state_referenced_locally (a search that runs on must not change what the teacher is typing)
  const proposed = challenge?.value ?? schedule.value;
  let typed = $state<number | null>(asTyped(proposed));
  // Minutes are rounded, which must not turn the value on the screen into another.
  const value = $derived(typed === asTyped(proposed) ? proposed : typed && asValue(typed));
  let link = $state("");

  const bound = $derived(
    Math.max(
      schedule.lowerBound,
      challenge?.isBest ? challenge.value : -Infinity,
      ...runs.map((run) => (run.schedule.objective === objective ? run.schedule.lowerBound : -Infinity)),
    ),
  );
  const isPossible = $derived(value !== null && value >= bound && value < 1e15);
  // A plan that cannot run may reach a bound that none of the students' can.
  const isBest = $derived(value === bound && !(schedule.runnable === false && value === schedule.value));

  $effect(() => {
    if (value === null || !isPossible) return;
    let isWanted = true;
    void workbench.sharing
      .challengeLink({ value, objective, isBest }, { base: linkBase.address })
      .then((shared) => isWanted && (link = shared?.text ?? ""));
    return () => (isWanted = false);
  });
</script>

<label>
  {name} to {isBest ? "match" : "beat"}
  <input type="number" min={asTyped(bound)} step="any" required bind:value={typed} />
  {#if isInMinutes}min{kind === "moment" && value ? ` (${format(value)})` : ""}{/if}
</label>
{#if !isPossible}
  <p class="late" role="status">Choose {asTyped(bound)} or more: no schedule is below that.</p>
{:else if link}
  <OfferedLink label="Challenge link" {link} remedy="Take a smaller instance." isProjected={display === "presenting"}>
    Students start from a simple rule’s schedule and improve it by hand. Your schedule is not in the link.
    {#if isBest}Nothing beats this value, so their task is to match it.{/if}
  </OfferedLink>
{/if}

<style>
  label {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    font-weight: 600;
  }

  input {
    width: 7rem;
  }
</style>
