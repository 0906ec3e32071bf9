<script lang="ts">
  import type { Instance, Line } from "../../../bindings/api/types.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { sectionName } from "../../railway/wording.ts";
  import { percentLonger } from "../change_wording.ts";
  import { slowingOf } from "../changes.ts";
  import Stepper from "../Stepper.svelte";

  interface Props {
    workbench: Workbench;
    base: Instance;
    /** That of the base. */
    line: Line;
    section: number;
  }
  let { workbench, base, line, section = $bindable() }: Props = $props();
  const { whatIf } = $derived(workbench);
  const changes = $derived($workbench.whatIf?.changes ?? []);
  const { forward, backward } = $derived(($workbench.work?.instance.line ?? line).sections[section]);
</script>

<select aria-label="Section to change" bind:value={section} onchange={() => whatIf.selectSection(section)}>
  {#each line.sections.keys() as index (index)}
    <option value={index}>{sectionName(base, line, index)}</option>
  {/each}
</select>
<Stepper
  label="Takes longer"
  unit="%"
  value={percentLonger(slowingOf(changes, section))}
  step={25}
  max={9900}
  onchange={(percent) => whatIf.make({ kind: "slow", section, factor: Math.round(1000 + 10 * percent) / 1000 })}
/>
<button onclick={() => whatIf.switchTracks(section)}>
  {forward === backward ? "Add a second track" : "Remove the second track"}
</button>
