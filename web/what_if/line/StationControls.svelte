<script lang="ts">
  import type { Line } from "../../../bindings/api/types.ts";
  import type { WhatIf } from "../what_if.ts";
  import Stepper from "../Stepper.svelte";

  interface Props {
    whatIf: WhatIf;
    /** As it was opened, and as it is on the screen. */
    opened: Line;
    line: Line;
    station: number;
  }
  let { whatIf, opened, line, station = $bindable() }: Props = $props();
  const tracks = $derived(line.stations[station].tracks ?? 0);
</script>

<select aria-label="Station to change" bind:value={station}>
  {#each line.stations as { name }, index (index)}<option value={index}>{name}</option>{/each}
</select>
<Stepper
  label="Tracks"
  value={tracks}
  min={opened.stations[station].tracks ? 1 : 0}
  step={1}
  max={99}
  onchange={(count) => whatIf.make({ kind: "tracks", station, tracks: Math.round(count) })}
/>
<p class="note">
  {tracks === 0
    ? "With 0 its tracks are not counted, and it holds any number of trains."
    : "Trains can pass each other only where there are two or more."}
</p>
