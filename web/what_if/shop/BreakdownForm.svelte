<script lang="ts">
  import type { Change } from "../../../bindings/api/types.ts";
  import { baseMachineOf } from "../variation.ts";
  import { readStretch, type FormProps } from "../form.ts";
  import Form from "../Form.svelte";
  import MachineChoice from "./MachineChoice.svelte";

  const { engine, instance, variation, example, make }: FormProps = $props();
  const hasNow = $derived(instance.now !== undefined);

  let machine = $state(0);
  let start = $state("");
  let end = $state("");
  let isSudden = $state(true);

  async function close(): Promise<void> {
    const [from, to] = await readStretch(engine, instance, start, end);
    const now: Change[] = isSudden && !hasNow && from > 0 ? [{ kind: "now", time: from }] : [];
    await make(...now, { kind: "close", machine: baseMachineOf(variation, machine), from, to });
    start = end = "";
  }
</script>

<Form action="Close the machine" onsubmit={close}>
  <MachineChoice label="Machine" {instance} among={[...instance.machines.keys()]} bind:machine />
  <label>From <input bind:value={start} placeholder={hasNow ? "now" : example} /></label>
  <label>Until <input bind:value={end} placeholder={instance.clock ? "12:00, or a date" : ""} /></label>
  {#if !hasNow}
    <div>
      <label class="note"><input type="checkbox" bind:checked={isSudden} /> Keep all that starts before it</label>
    </div>
  {/if}
</Form>

<style>
  .note {
    display: flex;
    gap: 0.375rem;
    align-items: center;
  }

  .note input {
    width: 1rem;
    min-height: 1.5rem;
  }
</style>
