<!-- A line's finished plan, and whether it can run. -->
<script lang="ts">
  import type { Horizon } from "../../../bindings/output/chart/horizon.ts";
  import { runNear } from "../../../bindings/output/chart/line/picking.ts";
  import { planShapes } from "../draw/line_shapes.ts";
  import type { LinePlan } from "../tour/facts.ts";
  import Card from "./Card.svelte";
  import Drawing from "./Drawing.svelte";
  import Picture from "./Picture.svelte";
  import { usePointer } from "./pointer.svelte.ts";
  import Shapes from "./Shapes.svelte";

  const { title, plan, horizon }: { title: string; plan: LinePlan; horizon: Horizon } = $props();
  const pointer = usePointer();
  const { runnable, starts } = $derived(plan.schedule);
  const caption = $derived(runnable ? "Can run" : "Cannot run");
</script>

<Card {title}>
  {#snippet aside()}<span class:late={!runnable}>{caption}</span>{/snippet}
  <Picture {title} {caption} operationCount={starts.length}>
    {#snippet children(surface)}
      {@const { shapes, frame } = planShapes(plan, horizon, pointer.operation, surface)}
      <Drawing name="line" {surface} operationAt={({ x, y }) => runNear(frame, [x, y], 0.6 * surface.rem)}>
        <Shapes {shapes} />
      </Drawing>
    {/snippet}
  </Picture>
</Card>
