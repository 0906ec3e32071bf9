<script lang="ts">
  import { cubicOut } from "svelte/easing";
  import { Tween } from "svelte/motion";
  import { runNear } from "../../../bindings/output/chart/line/picking.ts";
  import { lineShapes } from "../draw/line_shapes.ts";
  import type { Surface } from "../draw/surface.ts";
  import type { Scene } from "../model/scene.ts";
  import Drawing from "./Drawing.svelte";
  import { usePointer } from "./pointer.svelte.ts";
  import Shapes from "./Shapes.svelte";

  const { scene, surface, glide }: { scene: Scene; surface: Surface; glide: number } = $props();
  const pointer = usePointer();

  // Conflicts are taken from the trains on their way, so that each melts as its trains part.
  const gliding = Tween.of(() => scene.starts, {
    duration: (from, to) => (from.every((start, run) => start === to[run]) ? 0 : glide),
    easing: cubicOut,
    interpolate: (from, to) => (share) =>
      share >= 1 ? to : to.map((start, run) => start + (from[run] - start) * (1 - share)),
  });
  const { shapes, frame } = $derived(lineShapes(scene, gliding.current, pointer.operation, surface));
</script>

<Drawing name="line" {surface} operationAt={({ x, y }) => runNear(frame, [x, y], 0.6 * surface.rem)}>
  <g data-conflicts={frame.scene.conflicts.length}>
    <Shapes {shapes} />
  </g>
</Drawing>
