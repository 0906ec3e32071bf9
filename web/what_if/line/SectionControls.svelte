<script lang="ts">
  import type { Instance, Line } from "../../../bindings/api/types.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { sectionName } from "../../railway/wording.ts";
  import { percentLonger } from "../change_wording.ts";
  import { slowingOf } from "../changes.ts";
  import Stepper from "../Stepper.svelte";
  import ClosureForm from "./ClosureForm.svelte";

  interface Props {
    workbench: Workbench;
    base: Instance;
    instance: Instance;
    /** That of the base. */
    line: Line;
    section: number;
  }
  let { workbench, base, instance, line, section = $bindable() }: Props = $props();
  const { whatIf } = $derived(workbench);
  const changes = $derived($workbench.whatIf?.changes ?? []);
  const tracks = $derived((instance.line ?? line).sections[section]);

  let isClosing = $state(false);
  let opener = $state<HTMLElement>();
  function fold(): void {
    opener?.focus({ preventScroll: true });
    isClosing = false;
  }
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
  {tracks.forward === tracks.backward ? "Add a second track" : "Remove the second track"}
</button>
{#if !line.inferred}
  <button aria-expanded={isClosing} bind:this={opener} onclick={() => (isClosing = !isClosing)}>
    Close it for a time…
  </button>
  {#if isClosing}<ClosureForm {workbench} {instance} {tracks} onclosed={fold} />{/if}
{/if}
