<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { workCentreName } from "../change_wording.ts";

  interface Props {
    label: string;
    instance: Instance;
    /** Machines of the instance, each of which stands for its work centre if `areCentres`. */
    among: readonly number[];
    areCentres?: boolean;
    machine: number;
  }
  let { label, instance, among, areCentres = false, machine = $bindable() }: Props = $props();

  // The chosen one may have been taken back.
  $effect(() => void (among.includes(machine) || (machine = among[0])));
</script>

<select aria-label={label} bind:value={machine}>
  {#each among as one (one)}
    <option value={one}>{areCentres ? workCentreName(instance.machines[one]) : instance.machines[one].name}</option>
  {/each}
</select>
