<script lang="ts">
  import type { Problem } from "../session.ts";

  const { problem, ondismiss }: { problem: Problem; ondismiss: () => void } = $props();
</script>

<div class="banner">
  <p role="alert"><strong>{problem.title}.</strong> {problem.message}</p>
  <button onclick={ondismiss}>Dismiss</button>
</div>

<style>
  .banner {
    position: sticky;
    z-index: 2;
    top: 0.5rem;
    display: flex;
    gap: 0.75rem;
    align-items: center;
    justify-content: space-between;
    padding: 0.5rem 0.5rem 0.5rem 1rem;
    border: 1px solid var(--late);
    border-radius: var(--radius);
    background: var(--late-soft);
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
