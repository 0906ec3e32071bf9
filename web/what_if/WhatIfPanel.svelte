<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import { isRailway } from "../../bindings/output/wording/vocabulary.ts";
  import Unavailable from "../app/controls/Unavailable.svelte";
  import type { Workbench } from "../app/workbench.ts";

  interface Props {
    workbench: Workbench;
    /** The instance as it was opened, and as it is on the screen. */
    base: Instance;
    instance: Instance;
    /** It was asked for, and has the sidebar to itself. */
    isAlone?: boolean;
  }
  const { workbench, base, instance, isAlone = false }: Props = $props();
  const isChanged = $derived($workbench.whatIf !== null);
  const isOnRails = $derived(isRailway(base));

  // A shop's controls stay folded away until they are asked for, or have been used.
  let isUnfolded = $state(false);
  $effect(() => void ((isChanged || isAlone) && (isUnfolded = true)));

  let heading: HTMLElement;
  /** A button that goes with its change would take the keyboard's focus with it. */
  const keepFocus = (): void => heading.focus({ preventScroll: true });

  function takeAllBack(): void {
    keepFocus();
    void workbench.whatIf.takeAllBack();
  }
</script>

<section aria-labelledby="what-if" class:alone={isAlone} class:folded={!isOnRails && !isUnfolded}>
  <div class="title">
    <h3 id="what-if" tabindex="-1" bind:this={heading}>
      {#if isOnRails}
        What if…
      {:else}
        <button class="link" aria-expanded={isUnfolded} onclick={() => (isUnfolded = !isUnfolded)}>What if…</button>
      {/if}
    </h3>
    {#if isChanged}<button class="chip quiet" onclick={takeAllBack}>Take all back</button>{/if}
  </div>
  {#if isOnRails}
    {#await import("./line/LinePanel.svelte") then { default: LinePanel }}
      {#if base.line && instance.line}<LinePanel {workbench} {base} {instance} line={base.line} {keepFocus} />{/if}
    {:catch}
      <Unavailable />
    {/await}
  {:else if isUnfolded}
    {#await import("./shop/ShopPanel.svelte") then { default: ShopPanel }}
      <ShopPanel {workbench} {instance} {keepFocus} />
    {:catch}
      <Unavailable />
    {/await}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.625rem;
    padding: 0 0.5rem 1rem;
    overflow-wrap: anywhere;
  }

  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: calc(var(--control-height) - 0.5rem);
  }

  h3 {
    font-size: 1rem;
  }

  .link {
    font-size: 0.9375rem;
  }

  .link[aria-expanded="true"] {
    color: inherit;
    font: inherit;
  }

  .chip {
    z-index: 1;
    color: var(--accent);
  }

  .folded {
    padding-bottom: 0.25rem;
  }

  @media (min-width: 50rem) {
    section {
      padding: 0.5rem 0 1rem;
      border-top: 1px solid var(--border);
    }

    .alone {
      padding-left: 0.75rem;
      border-top: 0;
    }

    /* Folded, it reads as the last line about the instance. */
    .folded {
      margin-top: -0.875rem;
      padding: 0 0 0.5rem;
      border-top: 0;
    }
  }
</style>
