<script lang="ts">
  const { label = "Close", onclick }: { label?: string; onclick: () => void } = $props();
</script>

<button type="button" class="quiet" aria-label={label} {onclick}>
  <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3 3l10 10M13 3L3 13" /></svg>
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--control-height);
    padding: 0;
  }

  svg {
    width: 1rem;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 1.75;
  }
</style>
