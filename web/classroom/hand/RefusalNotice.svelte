<script lang="ts">
  import CloseButton from "../../app/controls/CloseButton.svelte";
  import type { Refusal } from "./wording.ts";

  interface Props {
    refusal: Refusal;
    /** The drop has been refused; before that, the notice only warns. */
    isRefused: boolean;
    ondismiss: () => void;
  }
  const { refusal, isRefused, ondismiss }: Props = $props();
</script>

<!-- It lies over the headline, since the chart must not change its size during a drag. -->
<div class="notice" data-testid="refusal">
  {#key isRefused}
    <p role={isRefused ? "alert" : undefined}>
      <strong>{refusal.title}</strong>
      {refusal.cause}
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
