<script lang="ts">
  import { sharedHorizon } from "../../../bindings/output/chart/horizon.ts";
  import type { ModeProps } from "../../app/mode_props.ts";
  import { commandOf } from "../model/keys.ts";
  import { momentOf } from "../model/moment.ts";
  import { isPlayerStop, type Tour } from "../tour/tour.ts";
  import GanttPane from "./GanttPane.svelte";
  import GraphPane from "./GraphPane.svelte";
  import { glideOf } from "./motion.ts";
  import Narration from "./Narration.svelte";
  import Panes from "./Panes.svelte";
  import PlanPane from "./PlanPane.svelte";
  import { Pointer, providePointer } from "./pointer.svelte.ts";
  import Stage from "./Stage.svelte";
  import TourControls from "./TourControls.svelte";
  import TourEnd from "./TourEnd.svelte";
  import Words from "./Words.svelte";

  interface Props {
    tour: Tour;
    isEmbedded: boolean;
    onopen: ModeProps["onopen"];
    onleave: () => void;
  }
  const { tour, isEmbedded, onopen, onleave }: Props = $props();
  const { player, stops } = $derived(tour);
  const stop = $derived(stops[$tour.index]);
  const moment = $derived(momentOf(player.replay, $player));
  const glide = $derived(glideOf($player));

  const pointer = providePointer(new Pointer());
  $effect(() => player.subscribe(() => pointer.clear()));

  let heading: HTMLElement;
  // The button that started the tour is gone, and would leave the keyboard nowhere.
  $effect(() => {
    if (!isEmbedded && document.activeElement === document.body) heading.focus({ preventScroll: true });
  });

  function onkeydown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (command === null) return;
    event.preventDefault();
    tour.obey(command);
  }
</script>

<svelte:window {onkeydown} />

<div class="top">
  <h2 tabindex="-1" bind:this={heading}>
    <span>{$tour.index + 1} of {stops.length}</span>
    {stop.title}
    {#if isPlayerStop(stop)}<span class="count">step {$player.step} of {player.replay.last}</span>{/if}
  </h2>
  {#if !isEmbedded}<button onclick={onleave}>Leave the tour</button>{/if}
</div>

<Stage>
  {#snippet words()}
    {#if isPlayerStop(stop)}
      <Narration {player} {moment} opening={$player.step === 0 ? stop.text : undefined} />
    {:else}
      <div class="text">
        <p aria-live="polite" aria-atomic="true" data-testid="sentence"><Words phrase={stop.text} /></p>
      </div>
    {/if}
  {/snippet}
  {#snippet controls()}<TourControls {tour} />{/snippet}

  {#if isPlayerStop(stop)}
    <Panes {player} {moment} {glide} />
  {:else}
    <div class="figures" class:single={!stop.graph && stop.charts.length === 1}>
      {#if stop.graph}<GraphPane scene={stop.graph} {glide} />{/if}
      {#each stop.charts as chart, index (index)}<GanttPane {...chart} glide={2 * glide} />{/each}
      {#if stop.diagrams}
        {@const plans = stop.diagrams.map(({ plan }) => plan)}
        {@const horizon = sharedHorizon(
          plans[0].instance,
          plans.map(({ schedule }) => schedule),
        )}
        {#each stop.diagrams as diagram (diagram)}<PlanPane {...diagram} {horizon} />{/each}
      {/if}
    </div>
    {#if stop === stops.at(-1) && !isEmbedded}<TourEnd {onopen} />{/if}
  {/if}
</Stage>

<style>
  .top {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
  }

  h2 {
    padding-left: 0.25rem;
    outline: none;
    font-size: clamp(1rem, 2.2vw, 1.25rem);
    line-height: 1.2;
  }

  h2 span {
    margin-right: 0.25rem;
    color: var(--muted);
    font-size: var(--small);
    font-weight: 400;
  }

  .count {
    margin-left: 0.25rem;
    white-space: nowrap;
  }

  button {
    flex: none;
  }

  p {
    max-width: 62em;
    font-size: 0.9375rem;
    line-height: 1.5;
  }

  .figures {
    display: grid;
    grid-auto-rows: 13rem;
    grid-auto-columns: minmax(0, 1fr);
    gap: 0.5rem;
  }

  @media (max-width: 49.99rem) {
    .single {
      grid-auto-rows: clamp(13rem, 100dvh - 25rem, 22rem);
    }
  }

  @media (min-width: 50rem) {
    .text {
      display: flex;
      flex: none;
      align-items: center;
      min-height: 6.5rem;
      padding: 0.5rem 1rem;
      border: 1px solid var(--border);
      border-radius: var(--radius);
      background: var(--surface);
    }

    p {
      font-size: clamp(1rem, 1.7vw, 1.1875rem);
    }

    .figures {
      flex: 1;
      grid-auto-flow: column;
      grid-auto-rows: minmax(0, 1fr);
      min-height: 0;
    }
  }
</style>
