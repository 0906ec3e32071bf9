<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import Unavailable from "../controls/Unavailable.svelte";
  import type { ModeProps } from "../mode_props.ts";
  import { isOnTour, type GuestMode } from "../whereabouts.ts";
  import type { Workbench } from "../workbench.ts";

  const { workbench, mode, instance }: { workbench: Workbench; mode: GuestMode; instance: Instance } = $props();
  const { engine, navigation } = $derived(workbench);
  const { arrival: place, display, settings } = $derived($workbench);
  // The Lab and the tour bring their own instances.
  const algorithms = $derived(mode === "lab" || isOnTour($workbench) ? $workbench.catalogue : $workbench.algorithms);
  const { objective } = $derived(settings);

  const onopen: ModeProps["onopen"] = (...destination) => void navigation.open(...destination);
  const onLearnPlace: ModeProps["onplace"] = (reached) => navigation.recordPlace("learn", reached);
  const onLabPlace: ModeProps["onplace"] = (reached) => navigation.recordPlace("lab", reached);
</script>

<div class="mode">
  {#if mode === "learn"}
    {#await import("../../learn/LearnMode.svelte") then { default: Learn }}
      <Learn {engine} {algorithms} {place} {display} {instance} {objective} {onopen} onplace={onLearnPlace} />
    {:catch}
      <Unavailable />
    {/await}
  {:else}
    {#await import("../../lab/LabMode.svelte") then { default: Lab }}
      <Lab {engine} {algorithms} {place} {display} {onopen} onplace={onLabPlace} />
    {:catch}
      <Unavailable />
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
</style>
