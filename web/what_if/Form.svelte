<script lang="ts">
  import type { Snippet } from "svelte";
  import { capitalised } from "../../bindings/output/wording/phrases.ts";

  interface Props {
    /** The label of its button. */
    action: string;
    /** If it rejects, the cause is shown and all that was typed stays. */
    onsubmit: () => Promise<void>;
    isOneLine?: boolean;
    children: Snippet;
  }
  const { action, onsubmit, isOneLine = false, children }: Props = $props();

  let refusal = $state("");
  let isBusy = false;

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    [isBusy, refusal] = [true, ""];
    try {
      await onsubmit();
    } catch (error) {
      refusal = capitalised(error instanceof Error ? error.message : String(error));
    }
    isBusy = false;
  }
</script>

<form class:line={isOneLine} onsubmit={submit} oninput={() => (refusal = "")}>
  {@render children()}
  <button>{action}</button>
  {#if refusal}<p class="late" role="alert" {@attach (note) => note.scrollIntoView({ block: "nearest" })}>
      {refusal}
    </p>{/if}
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
  }

  .line {
    grid-template-columns: minmax(0, 1fr) auto;
  }

  button {
    color: var(--accent);
  }

  p {
    grid-column: 1 / -1;
    font-size: var(--small);
    font-weight: 400;
  }

  form > :global(label) {
    display: grid;
    grid-template-columns: var(--label-width, 4.25rem) minmax(0, 1fr);
    align-items: center;
    font-size: var(--small);
    font-weight: 600;
  }

  .line > :global(label) {
    --label-width: 2.5rem;
  }

  .line button {
    padding-inline: 0.5rem;
  }

  form :global(:is(input, select)) {
    font-weight: 400;
  }

  /* A phone zooms in on a field with smaller text. */
  @media (pointer: coarse) {
    form :global(:is(input, select)) {
      font-size: 1rem;
    }
  }
</style>
