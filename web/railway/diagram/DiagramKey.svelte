<!-- The keys of both phases take up room, so that the diagram stands still when the phase changes. -->
<script lang="ts">
  import type { Traffic } from "../../../bindings/api/types.ts";
  import { hasClosures, hasHolds, type LineScene, type Phase } from "../../../bindings/output/chart/line/scene.ts";
  import { counted } from "../../../bindings/output/wording/phrases.ts";

  interface Props {
    scene: LineScene;
    phase: Phase;
    traffic: Traffic | null;
    hasEarlier: boolean;
    showsHint: boolean;
  }
  const { scene, phase, traffic, hasEarlier, showsHint }: Props = $props();

  const passings = $derived(traffic?.passings ?? []);
  const meets = $derived(passings.filter(({ kind }) => kind === "meet").length);
  const hasDouble = $derived(scene.track.line.sections.some(({ forward, backward }) => forward !== backward));
</script>

{#snippet always()}
  {#if hasDouble}<li><span class="double"></span>Double track</li>{/if}
  {#if hasClosures(scene.instance)}<li><span class="closed"></span>Closed</li>{/if}
  {#if showsHint}<li class="no-print"><span class="handle"></span>Drag to delay</li>{/if}
{/snippet}

<div class="note">
  <ul class:unused={phase !== "after"} aria-label="How to read the diagram">
    {#if meets > 0}<li><span class="passing meet"></span>{counted(meets, "meet")}</li>{/if}
    {#if passings.length > meets}<li>
        <span class="passing"></span>{counted(passings.length - meets, "overtaking")}
      </li>{/if}
    <li><span class="wait"></span>Wait</li>
    {#if hasHolds(scene)}<li><span class="held"></span>Held at the entrance</li>{/if}
    <li><span class="wished"></span>Wished</li>
    {#if hasEarlier}<li><span class="earlier"></span>Earlier plan</li>{/if}
    {#if traffic?.overloads.length}<li><span class="overload"></span>Station overfull</li>{/if}
    {@render always()}
  </ul>
  <ul class:unused={phase !== "before"} aria-label="How to read the diagram">
    <li>
      <svg viewBox="0 0 12 12" aria-hidden="true"><circle cx="6" cy="6" r="6" /><path d="M3.5 3.5l5 5m0-5l-5 5" /></svg>
      Two {scene.words.job}s want one {scene.words.machine}
    </li>
    {@render always()}
  </ul>
</div>

<style>
  div {
    display: grid;
    align-items: center;
  }

  .unused {
    visibility: hidden;
  }

  svg {
    width: 0.875rem;
    fill: var(--late);
  }

  path {
    stroke: var(--surface);
    stroke-width: 1.5;
  }

  ul {
    display: flex;
    grid-area: 1 / 1;
    flex-wrap: wrap;
    gap: 0 0.875rem;
    line-height: 1.25;
  }

  li {
    display: flex;
    gap: 0.3125rem;
    align-items: center;
    white-space: nowrap;
  }

  span {
    width: 1.125rem;
    forced-color-adjust: none;
  }

  .passing,
  .handle,
  .overload {
    width: 0.6875rem;
    height: 0.6875rem;
  }

  .passing {
    border: 2px solid var(--text);
  }

  .meet,
  .handle {
    border-radius: 50%;
  }

  .wait,
  .handle,
  .earlier {
    background: var(--muted);
  }

  .wait,
  .earlier {
    height: 0.375rem;
  }

  .earlier {
    opacity: 0.25;
  }

  .wished {
    border-top: 1.5px dashed var(--muted);
  }

  .held {
    height: 0.4375rem;
    border: 1.5px solid var(--muted);
  }

  .closed {
    height: 0.75rem;
    border: 1px solid var(--muted);
    background: var(--border);
  }

  .double {
    height: 0.75rem;
    background: var(--border);
  }

  .overload {
    background: var(--late);
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
</style>
