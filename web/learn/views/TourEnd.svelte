<script lang="ts">
  import type { ModeProps } from "../../app/mode_props.ts";
  import { textSource } from "../../opening/sources.ts";
  import { TOUR_INSTANCE, TOUR_LINE } from "../tour/facts.ts";

  const { onopen }: Pick<ModeProps, "onopen"> = $props();
  const source = { ...textSource(TOUR_INSTANCE), label: "the tour’s example" };
  const line = { ...textSource(TOUR_LINE), label: "the tour’s line" };
</script>

<div role="group" aria-label="What next">
  <b>Your turn:</b>
  <button onclick={() => onopen(source, "learn", { algorithm: "srt", decide: "1" })}>
    Make SRT’s decisions yourself
  </button>
  <button onclick={() => onopen(source, "learn", { algorithm: "shifting-bottleneck" })}>
    Watch shifting bottleneck
  </button>
  <button onclick={() => onopen(source, "solve", { algorithm: "srt" })}>Open the smithy in Solve</button>
  <button onclick={() => onopen(line, "solve", { algorithm: "fifo" })}>Untangle the trains</button>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem 0.5rem;
    align-items: center;
  }

  b {
    padding-left: 0.25rem;
    font-weight: 600;
  }
</style>
