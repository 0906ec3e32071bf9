<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { inMinutes, inUnits } from "../../railway/minutes.ts";
  import Stepper from "../Stepper.svelte";

  const { workbench, instance }: { workbench: Workbench; instance: Instance } = $props();
  const longest = $derived(instance.machines.reduce((most, { headway }) => Math.max(most, headway), 0));
</script>

<Stepper
  label="Headway"
  unit={vocabularyOf(instance).minute === null ? "" : "min"}
  value={inMinutes(instance, longest)}
  step={1}
  max={1_000_000}
  onchange={(minutes) => workbench.whatIf.make({ kind: "headway", time: inUnits(instance, minutes) })}
/>
<p class="note">
  How long a section stays clear between two trains.
  {#if instance.machines.some(({ headway }) => headway < longest)}
    This is the longest on the line, and a change sets them all.
  {/if}
</p>
