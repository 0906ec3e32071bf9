<script lang="ts">
  import type { Snippet } from "svelte";
  import CloseButton from "./CloseButton.svelte";

  interface Props {
    title: string;
    isOpen: boolean;
    isWide?: boolean;
    onclose: () => void;
    children: Snippet;
  }
  const { title, isOpen, isWide = false, onclose, children }: Props = $props();

  let dialog: HTMLDialogElement;
  /** A drag that selects text may end on the backdrop, and must not close the dialog. */
  let pressedBackdrop = false;

  $effect(() => {
    if (isOpen) dialog.showModal();
    else dialog.close();
  });
</script>

<dialog
  bind:this={dialog}
  class:wide={isWide}
  aria-label={title}
  onclose={() => isOpen && !dialog.open && onclose()}
  onpointerdown={(event) => (pressedBackdrop = event.target === dialog)}
  onclick={(event) => pressedBackdrop && event.target === dialog && onclose()}
>
  <div class="content">
    <h2>{title}</h2>
    {@render children()}
    <div class="close"><CloseButton onclick={onclose} /></div>
  </div>
</dialog>

<style>
  dialog {
    width: 32rem;
    max-width: calc(100vw - 1rem);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  .wide {
    width: 60rem;
  }

  dialog::backdrop {
    background: rgb(10 12 16 / 50%);
  }

  .content {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    padding: 1.25rem;
  }

  h2 {
    font-size: 1.125rem;
  }

  .close {
    position: absolute;
    top: 0.75rem;
    right: 0.75rem;
  }
</style>
