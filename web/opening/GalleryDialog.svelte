<script lang="ts">
  import { GALLERY, type Example } from "../../examples/gallery.ts";
  import Dialog from "../app/controls/Dialog.svelte";

  const GROUPS: Record<Example["group"], string> = {
    shops: "Shops",
    planning: "Shops with shifts, setups and choices",
    railways: "Railways",
  };

  interface Props {
    isOpen: boolean;
    /** The id of the example on the screen. */
    current: string | null;
    onchoose: (example: Example) => void;
    onclose: () => void;
  }
  const { isOpen, current, onchoose, onclose }: Props = $props();
</script>

<Dialog title="Examples" {isOpen} isWide {onclose}>
  {#each Object.entries(GROUPS) as [group, title] (group)}
    <h3 id="gallery-{group}">{title}</h3>
    <ul aria-labelledby="gallery-{group}">
      {#each GALLERY.filter((example) => example.group === group) as example (example.id)}
        <li>
          <button aria-current={example.id === current} onclick={() => onchoose(example)}>
            <strong>{example.name}</strong>
            <span class="note">{example.summary}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/each}
</Dialog>

<style>
  h3 {
    margin-bottom: -0.625rem;
    color: var(--muted);
    font-size: var(--small);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr));
    gap: 0.625rem;
  }

  button {
    display: grid;
    gap: 0.125rem;
    align-content: start;
    width: 100%;
    height: 100%;
    padding: 0.625rem 0.75rem;
    border-radius: var(--radius);
    font-size: 1rem;
    font-weight: 400;
    text-align: left;
  }

  button[aria-current="true"] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
