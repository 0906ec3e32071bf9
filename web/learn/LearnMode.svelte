<script lang="ts">
  import { untrack } from "svelte";
  import type { Instance, Objective } from "../../bindings/api/types.ts";
  import type { ModeProps } from "../app/mode_props.ts";
  import { Lesson } from "./lesson.ts";
  import { readPlace, traceable, writePlace } from "./model/place.ts";
  import PlayerView from "./views/PlayerView.svelte";
  import Refusal from "./views/Refusal.svelte";
  import Toolbar from "./views/Toolbar.svelte";
  import TourView from "./views/TourView.svelte";

  const props: ModeProps & { instance: Instance; objective: Objective } = $props();
  // Each is derived on its own, so that only a real change opens the lesson anew.
  const { instance, objective, place, algorithms, display, onopen } = $derived(props);

  const lesson = untrack(() => new Lesson(props.engine, (place) => props.onplace(writePlace(place))));
  const { algorithm, showing, isLoading } = $derived($lesson);
  const startTour = (): void => void lesson.go({ tour: "1" });

  $effect(() => {
    const [subject, arrival] = [{ instance, objective }, place];
    // The algorithms' wording changes with the tour, which is no reason to go back to the place of arrival.
    untrack(() => void lesson.open(subject, readPlace(arrival, algorithms)));
    return () => lesson.close();
  });
</script>

<section aria-label="Learn" aria-busy={isLoading}>
  {#if showing.kind === "tour"}
    {#key showing.tour}
      <TourView
        tour={showing.tour}
        isEmbedded={display === "embedded"}
        {onopen}
        onleave={() => lesson.go({ tour: null })}
      />
    {/key}
  {:else}
    {#if display === "embedded"}
      <h2 class="visually-hidden">{instance.name}</h2>
    {:else}
      <Toolbar
        name={instance.name}
        hidesName={display === "presenting"}
        algorithms={traceable(algorithms)}
        {algorithm}
        player={showing.kind === "player" ? showing.player : null}
        onalgorithm={(algorithm) => lesson.go({ algorithm })}
        ontour={startTour}
      />
    {/if}
    {#if showing.kind === "player"}
      {#key showing.player}<PlayerView player={showing.player} />{/key}
    {:else if showing.kind === "problem"}
      <Refusal {instance} {algorithm} {...showing} {onopen} ontour={startTour} onretry={() => lesson.go({})} />
    {/if}
  {/if}
  {#if isLoading}<p class="loading" role="status">Recording the steps…</p>{/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
    min-width: 0;
    min-height: 0;
  }

  /* The delay spares a quick recording from flickering. */
  .loading {
    position: fixed;
    top: 45%;
    left: 50%;
    padding: 0.75rem 1.25rem;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    transform: translateX(-50%);
    animation: 0.4s step-end appear;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
