<!-- One self-contained SVG, which reports the operation under the pointer. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Point } from "../draw/curves.ts";
  import { FONT_FAMILY, type Surface } from "../draw/surface.ts";
  import { usePointer } from "./pointer.svelte.ts";

  interface Props {
    name: string;
    surface: Surface;
    operationAt: (point: Point) => number | null;
    children: Snippet;
  }
  const { name, surface, operationAt, children }: Props = $props();
  const pointer = usePointer();

  function under(event: MouseEvent & { currentTarget: Element }): number | null {
    const { x, y } = event.currentTarget.getBoundingClientRect();
    return operationAt({ x: event.clientX - x, y: event.clientY - y });
  }
</script>

<svg
  xmlns="http://www.w3.org/2000/svg"
  viewBox="0 0 {surface.width} {surface.height}"
  width={surface.width}
  height={surface.height}
  font-family={FONT_FAMILY}
  text-anchor="middle"
  aria-hidden="true"
  data-pane={name}
  class:pointing={pointer.hovered !== null}
  onpointermove={(event) => pointer.hover(event, under(event))}
  onpointerleave={(event) => pointer.hover(event, null)}
  onclick={(event) => pointer.tap(under(event))}
>
  <rect width={surface.width} height={surface.height} fill={surface.palette.paper} />
  {@render children()}
</svg>

<style>
  .pointing {
    cursor: pointer;
  }
</style>
