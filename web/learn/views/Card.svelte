<script lang="ts" module>
  /** The switch by which a pane takes the whole stage. */
  export interface Solo {
    readonly isOn: boolean;
    toggle(): void;
  }
</script>

<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  interface Props {
    title: string;
    /** Stands to the right of the title. */
    aside?: Snippet | undefined;
    solo?: Solo | undefined;
    children: Snippet;
  }
  const { title, aside, solo, children }: Props = $props();
</script>

<div class="card">
  <div class="top">
    <h3>{title}</h3>
    {#if aside}<p>{@render aside()}</p>{/if}
    {#if solo}
      {@const label = solo.isOn ? "Show all panes" : `Enlarge: ${title}`}
      <button class="quiet" aria-label={label} title={label} onclick={solo.toggle}>
        <Icon name={solo.isOn ? "shrink" : "enlarge"} />
      </button>
    {/if}
  </div>
  {@render children()}
</div>

<style>
  .card {
    position: relative;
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
    align-items: center;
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
    margin-left: auto;
    color: var(--muted);
  }

  button {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.625rem;
    min-height: 1.625rem;
    margin: -0.25rem -0.5rem -0.25rem -0.375rem;
    padding: 0;
    color: var(--muted);
  }
</style>
