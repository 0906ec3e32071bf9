<script lang="ts">
  import type { Decisions, Instance } from "../../../bindings/api/types.ts";
  import { operationName } from "../../../bindings/output/wording/phrases.ts";
  import CloseButton from "../../app/controls/CloseButton.svelte";
  import { circuitOf } from "./wording.ts";

  interface Props {
    instance: Instance;
    schedule: Decisions;
    operation: number;
    circuit: Int32Array;
    /** The drop has been refused; before that, the notice only warns. */
    isRefused: boolean;
    ondismiss: () => void;
  }
  const { instance, schedule, operation, circuit, isRefused, ondismiss }: Props = $props();
</script>

<!-- It lies over the headline, since the chart must not change its size during a drag. -->
<div class="notice" data-testid="circuit">
  {#key isRefused}
    <p role={isRefused ? "alert" : undefined}>
      <strong>{operationName(instance, schedule, operation)} cannot go there: it makes a circuit of waiting.</strong>
      {circuitOf(instance, schedule, circuit).join("; ")}.
    </p>
  {/key}
  {#if isRefused}<CloseButton label="Dismiss" onclick={ondismiss} />{/if}
</div>

<style>
  .notice {
    position: absolute;
    z-index: 2;
    inset: -1px -1px auto;
    min-height: calc(100% + 1px);
    display: grid;
    grid-template-columns: minmax(0, 1fr) var(--control-height);
    align-items: center;
    padding: 0 0.5rem 0 max(var(--inset), 0.75rem);
    border: 1px solid var(--late);
    border-radius: var(--radius);
    background: var(--late-soft);
    font-size: 0.9375rem;
    overflow-wrap: anywhere;
  }

  p {
    padding: 0.25rem 0;
  }

  strong {
    display: block;
  }
</style>
