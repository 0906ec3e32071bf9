<script lang="ts">
  interface Props {
    isOnPaper: boolean;
    /** Missing where algorithms may not be run. */
    onmodel: ((isOnPaper: boolean) => void) | undefined;
    /** Only a plan that can run has a track for each train. */
    canRun: boolean;
    showsTracks: boolean;
  }
  let { isOnPaper, onmodel, canRun, showsTracks = $bindable() }: Props = $props();
</script>

<div class="no-print">
  <label title="Which train stands on which track of a station">
    <input type="checkbox" disabled={!canRun} bind:checked={showsTracks} /> Show tracks
  </label>
  {#if onmodel}
    <label title="Plan as the paper does, as if stations held any number of trains">
      <input type="checkbox" checked={isOnPaper} onchange={(event) => onmodel(event.currentTarget.checked)} />
      Paper’s model
    </label>
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: 0.875rem;
    font-size: var(--small);
  }

  label {
    display: flex;
    gap: 0.3125rem;
    align-items: center;
    min-height: calc(var(--control-height) - 0.25rem);
    white-space: nowrap;
    cursor: pointer;
  }

  input {
    min-height: 0;
    margin: 0;
  }

  label:has(:disabled) {
    color: var(--muted);
    cursor: default;
  }
</style>
