<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { formatValue, objectiveName } from "../../../bindings/output/wording/phrases.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { inMinutes, inUnits } from "../../railway/minutes.ts";
  import { linkBase } from "../../sharing/links/page_link_base.ts";
  import OfferedLink from "../../sharing/OfferedLink.svelte";

  const { workbench, instance, schedule }: { workbench: Workbench; instance: Instance; schedule: Schedule } = $props();
  const { runs, display, challenge } = $derived($workbench);
  const { objective } = $derived(schedule);
  const hasClock = $derived(vocabularyOf(instance).minute !== null);

  // svelte-ignore state_referenced_locally (a search that runs on must not change what the teacher is typing)
  const proposed = challenge?.value ?? schedule.value;
  // svelte-ignore state_referenced_locally
  let typed = $state<number | null>(inMinutes(instance, proposed));
  // Minutes are rounded, which must not turn the value on the screen into another.
  const value = $derived(typed === inMinutes(instance, proposed) ? proposed : typed && inUnits(instance, typed));
  let link = $state("");

  const bound = $derived(
    Math.max(
      schedule.lowerBound,
      challenge?.isBest ? challenge.value : 0,
      ...runs.map((run) => (run.schedule.objective === schedule.objective ? run.schedule.lowerBound : 0)),
    ),
  );
  const isPossible = $derived(value !== null && value >= bound && value < 1e15);
  const isBest = $derived(value === bound);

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
  {objectiveName(instance, schedule.objective)} to {isBest ? "match" : "beat"}
  <input type="number" min={inMinutes(instance, bound)} step="any" required bind:value={typed} />
  {#if hasClock}min{objective === "makespan" && value ? ` (${formatValue(instance, objective, value)})` : ""}{/if}
</label>
{#if !isPossible}
  <p class="late" role="status">Choose {inMinutes(instance, bound)} or more: no schedule is below that.</p>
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
