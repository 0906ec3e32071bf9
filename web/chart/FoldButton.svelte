<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import { canFold, isFolded } from "../../bindings/output/chart/time_scale.ts";

  interface Props {
    instance: Instance;
    folds: boolean | null;
    onfold: (folds: boolean) => void;
  }
  const { instance, folds, onfold }: Props = $props();
  const isPressed = $derived(isFolded(instance, folds));
</script>

{#if canFold(instance)}
  <button
    class="quiet"
    aria-label="Fold closed time"
    title="Fold away the time in which the whole shop is closed"
    aria-pressed={isPressed}
    onclick={() => onfold(!isPressed)}
  >
    <svg viewBox="0 0 18 16" aria-hidden="true">
      <path d="M9 2v12M1 8h5M3.5 5l2.5 3-2.5 3M17 8h-5M14.5 5l-2.5 3 2.5 3" />
    </svg>
    <span>Fold closed time</span>
  </button>
{/if}

<style>
  button {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    justify-content: center;
    min-width: 2.25rem;
    padding: 0 0.5rem;
    white-space: nowrap;
  }

  svg {
    width: 1.125rem;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.5;
  }

  @container sheet (max-width: 52rem) {
    span {
      display: none;
    }
  }
</style>
