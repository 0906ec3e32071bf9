<script lang="ts">
  import { baseMachineOf } from "../variation.ts";
  import type { FormProps } from "../form.ts";
  import Form from "../Form.svelte";
  import MachineChoice from "./MachineChoice.svelte";

  const { instance, variation, make }: FormProps = $props();

  let machine = $state(0);
</script>

<Form action="Add one like it" onsubmit={() => make({ kind: "machine", like: baseMachineOf(variation, machine) })}>
  <MachineChoice label="Machine" {instance} among={[...instance.machines.keys()]} bind:machine />
</Form>
