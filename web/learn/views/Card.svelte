<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    title: string;
    /** Stands to the right of the title. */
    aside?: Snippet | undefined;
    children: Snippet;
  }
  const { title, aside, children }: Props = $props();
</script>

<div class="card">
  <div class="top">
    <h3>{title}</h3>
    {#if aside}<p>{@render aside()}</p>{/if}
  </div>
  {@render children()}
</div>

<style>
  .card {
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .top {
    display: flex;
    gap: 0.75rem;
    justify-content: space-between;
    padding: 0.375rem 0.75rem 0.125rem;
    font-size: var(--small);
    white-space: nowrap;
  }

  h3,
  p {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  h3 {
    flex: none;
    max-width: 100%;
    font-size: inherit;
    font-weight: 600;
  }

  p {
    color: var(--muted);
  }
</style>
