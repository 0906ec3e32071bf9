<script lang="ts">
  import { workCentresOf } from "../../../bindings/api/reliefs.ts";
  import { capitalised } from "../../../bindings/output/wording/phrases.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import { repetitionsOf } from "../change_wording.ts";
  import { baseMachineOf } from "../variation.ts";
  import { filled, lengthExample, readLength, readStretch, type FormProps } from "../form.ts";
  import Form from "../Form.svelte";
  import MachineChoice from "./MachineChoice.svelte";

  const { engine, instance, variation, example, make }: FormProps = $props();
  const withHours = $derived(
    workCentresOf(instance).flatMap((centre) => centre.find((one) => instance.machines[one].hours) ?? []),
  );

  let machine = $state(0);
  /** The period of an extra shift, or 0 if it does not repeat. */
  let manner = $state<number | "longer">(0);
  let start = $state("");
  let end = $state("");
  let length = $state("");

  async function add(): Promise<void> {
    const centre = { machine: baseMachineOf(variation, machine) };
    if (manner === "longer") {
      const time = await readLength(engine, instance, filled(length, "Say how much longer."));
      await make({ kind: "longer", ...centre, time });
    } else {
      const [from, to] = await readStretch(engine, instance, filled(start, "Say when the shift starts."), end);
      await make({ kind: "overtime", ...centre, from, to, every: manner });
    }
    start = end = length = "";
  }
</script>

<Form action="Add the hours" onsubmit={add}>
  <MachineChoice label="Work centre" {instance} among={withHours} areCentres bind:machine />
  <select aria-label="How often" bind:value={manner}>
    <option value={0}>One extra shift</option>
    {#each repetitionsOf(vocabularyOf(instance)) as { label, every } (every)}
      <option value={every}>{capitalised(label)} from then on</option>
    {/each}
    <option value="longer">Each working day longer</option>
  </select>
  {#if manner === "longer"}
    <label>By <input bind:value={length} placeholder={lengthExample(instance)} /></label>
  {:else}
    <label>From <input bind:value={start} placeholder={example} /></label>
    <label>Until <input bind:value={end} placeholder={instance.clock ? "22:00, or a date" : ""} /></label>
  {/if}
</Form>
