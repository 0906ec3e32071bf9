<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import type { ModeProps } from "../state/mode.ts";
  import type { GuestMode } from "../state/state.ts";
  import type { Workbench } from "../state/workbench.ts";

  const { workbench, mode, instance }: { workbench: Workbench; mode: GuestMode; instance: Instance } = $props();
  const { engine, navigation } = $derived(workbench);
  const { algorithms, arrival: place, display, settings } = $derived($workbench);
  const { objective } = $derived(settings);

  const onopen: ModeProps["onopen"] = (...destination) => void navigation.open(...destination);
  const onLearnPlace: ModeProps["onplace"] = (reached) => navigation.recordPlace("learn", reached);
  const onLabPlace: ModeProps["onplace"] = (reached) => navigation.recordPlace("lab", reached);
</script>

{#snippet unavailable()}
  <p role="alert">This part of the page could not be loaded. Check the connection, and reload.</p>
{/snippet}

<div class="mode">
  {#if mode === "learn"}
    {#await import("../learn/LearnMode.svelte") then { default: Learn }}
      <Learn {engine} {algorithms} {place} {display} {instance} {objective} {onopen} onplace={onLearnPlace} />
    {:catch}
      {@render unavailable()}
    {/await}
  {:else}
    {#await import("../lab/LabMode.svelte") then { default: Lab }}
      <Lab {engine} {algorithms} {place} {display} {onopen} onplace={onLabPlace} />
    {:catch}
      {@render unavailable()}
    {/await}
  {/if}
</div>

<style>
  .mode {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  p {
    margin: 20vh auto auto;
  }
</style>
