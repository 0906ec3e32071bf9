<!-- It is as long as the time axis, so its thumb is the foot of the cursor. -->
<script lang="ts">
  import { timeStep, type LineScene } from "../../../bindings/output/chart/line/scene.ts";
  import type { Axis } from "./diagram_controller.ts";
  import type { Playback } from "./playback.ts";
  import { mapInWords } from "./wording.ts";

  interface Props {
    scene: LineScene;
    axis: Axis;
    now: number;
    playback: Playback;
    onseek: (time: number) => void;
  }
  const { scene, axis, now, playback, onseek }: Props = $props();
  const { from, to } = $derived(axis);
  const { isPlaying } = $derived($playback);
  // The slider counts whole steps, so that an arrow key moves it by a minute.
  const step = $derived(timeStep(scene, to - from));
  const [min, max, value] = $derived(
    [from, to, Math.max(from, Math.min(now, to))].map((time) => Math.round(time / step)),
  );

  // A slider forgets a value outside its bounds, so it is told again whenever they move.
  function keepValue(input: HTMLInputElement): void {
    input.valueAsNumber = Math.max(min, Math.min(value, max));
  }
</script>

<div class="no-print" style:--left="{axis.plot.x}px" style:--length="{axis.plot.width}px">
  <button class="quiet" onclick={() => (isPlaying ? playback.pause() : playback.play())}>
    <svg viewBox="0 0 12 12" aria-hidden="true">
      <path d={isPlaying ? "M2 1h3v10H2zM7 1h3v10H7z" : "M2 1l9 5-9 5z"} />
    </svg>
    <span class:visually-hidden={axis.plot.x < 84}>{isPlaying ? "Pause" : "Play"}</span>
  </button>
  <input
    type="range"
    aria-label="Time on the map"
    aria-valuetext={isPlaying ? "Playing" : mapInWords(scene, value * step)}
    {min}
    {max}
    {@attach keepValue}
    oninput={(event) => onseek(event.currentTarget.valueAsNumber * step)}
  />
</div>

<style>
  div {
    --thumb: 1rem;
    display: flex;
    align-items: center;
    margin: 0 calc(var(--inset) - 0.5rem);
  }

  button,
  input {
    min-height: calc(var(--control-height) - 0.5rem);
    padding: 0;
  }

  button {
    display: flex;
    flex: none;
    gap: 0.375rem;
    align-items: center;
    justify-content: center;
    width: max(1.5rem, var(--left) - var(--thumb) / 2);
    color: var(--accent);
    font-size: var(--small);
    font-weight: 600;
  }

  svg {
    width: 0.875rem;
    fill: currentColor;
  }

  input {
    width: calc(var(--length) + var(--thumb));
    margin: 0;
    border: 0;
    background: linear-gradient(var(--border), var(--border)) center / calc(100% - var(--thumb)) 4px no-repeat;
    cursor: pointer;
    appearance: none;
  }

  input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border-radius: 50%;
    background: var(--accent);
    appearance: none;
  }

  input::-moz-range-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border: 0;
    border-radius: 50%;
    background: var(--accent);
  }
</style>
