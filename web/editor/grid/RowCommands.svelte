<script lang="ts">
  import type { Cell } from "../draft.ts";
  import type { Layout } from "./layout.ts";
  import { addJob, addRow, isOnJob, move, remove, type GridEdit } from "./grid_edits.ts";

  interface Props {
    layout: Layout;
    cursor: Cell;
    onedit: (edit: GridEdit, startsTyping: boolean) => void;
  }
  const { layout, cursor, onedit }: Props = $props();
  const subject = $derived(isOnJob(cursor) ? layout.group : layout.item);
</script>

{#snippet icon(label: string, keys: string, path: string, edit: GridEdit)}
  <button class="quiet icon" aria-label={label} title="{label} ({keys})" onclick={() => onedit(edit, false)}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg>
  </button>
{/snippet}

<div class="commands" role="group" aria-label="Rows" data-commands>
  {#if layout.group}
    <button aria-label="Add {layout.group}" onclick={() => onedit(addJob, true)}>+ <span>{layout.group}</span></button>
  {/if}
  <button aria-label="Add {layout.item}" title="Add {layout.item} (Shift+Enter)" onclick={() => onedit(addRow, true)}>
    + <span>{layout.item}</span>
  </button>
  <div>
    {@render icon(`Move ${subject} up`, "Alt+↑", "M8 13V3M4 7l4-4 4 4", move(-1))}
    {@render icon(`Move ${subject} down`, "Alt+↓", "M8 3v10M4 9l4 4 4-4", move(1))}
    {@render icon(`Remove ${subject}`, "Alt+Delete", "M2.5 4h11M6 4V2h4v2M4 4l.5 10h7L12 4M6.75 7v4M9.25 7v4", remove)}
  </div>
</div>

<style>
  .commands {
    display: flex;
    gap: 0.375rem;
    padding: 0.375rem 0.5rem;
  }

  .commands > div {
    display: flex;
    margin-left: auto;
  }

  button {
    padding: 0 0.625rem;
    white-space: nowrap;
  }

  span {
    text-transform: capitalize;
  }

  .icon {
    display: grid;
    place-items: center;
    width: var(--control-height);
    padding: 0;
  }

  svg {
    width: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.5;
  }
</style>
