<!-- Lies over the time axis, where a press or a drag moves the cursor. The slider does the same for the keyboard. -->
<script lang="ts">
  import type { Axis } from "./diagram_controller.ts";

  const { axis, onseek }: { axis: Axis; onseek: (time: number) => void } = $props();

  function seek({ currentTarget, pointerId, clientX, type }: PointerEvent & { currentTarget: HTMLElement }): void {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    else if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { x, width } = currentTarget.getBoundingClientRect();
    onseek(axis.from + Math.max(0, Math.min((clientX - x) / width, 1)) * (axis.to - axis.from));
  }
</script>

<div
  aria-hidden="true"
  style:left="{axis.plot.x}px"
  style:width="{axis.plot.width}px"
  style:height="{axis.plot.y}px"
  onpointerdown={seek}
  onpointermove={seek}
></div>

<style>
  div {
    position: absolute;
    top: 0;
    cursor: ew-resize;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
  }
</style>
