<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { isMet, standingOf, taskOf, type Challenge } from "./challenge.ts";

  interface Props {
    instance: Instance;
    challenge: Challenge;
    reached: number;
    canRun: boolean;
    /** Whether the view on the screen is the one in which bars move. */
    canDrag: boolean;
    onhandin: () => void;
  }
  const { instance, challenge, reached, canRun, canDrag, onhandin }: Props = $props();
  const met = $derived(canRun && isMet(challenge, reached));
</script>

<div class:met data-testid="challenge">
  <p>
    <strong>{taskOf(instance, challenge)}</strong>
    <span role="status">
      {canRun ? standingOf(instance, challenge, reached) : "First make the plan fit the tracks."}
    </span>
    {#if canDrag}<span class="hint note no-print">Drag bars along their rows.</span>{/if}
  </p>
  <button class:primary={met} aria-haspopup="dialog" onclick={onhandin}>Hand in</button>
</div>

<style>
  div {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    justify-content: space-between;
    padding: 0.375rem var(--inset) 0.375rem max(var(--inset), 0.75rem);
    border-radius: calc(var(--radius) - 1px) calc(var(--radius) - 1px) 0 0;
    background: var(--accent-soft);
  }

  p {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.75rem;
    align-items: baseline;
  }

  .met [role="status"] {
    color: var(--accent);
    font-weight: 600;
  }

  button {
    flex: none;
  }

  /* A line of its own, so that the chart stands still when the standing gets longer. */
  @container sheet (max-width: 38rem) {
    .hint {
      flex-basis: 100%;
    }
  }
</style>
