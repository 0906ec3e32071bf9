<script lang="ts">
  import { vocabularyOf } from "../../bindings/chart/vocabulary.ts";
  import { GALLERY } from "../../examples/gallery.ts";
  import { hasDueDates, type Work } from "../state/state.ts";
  import { sizeOf } from "../state/wording.ts";

  const { work, onduedates }: { work: Work; onduedates: (factor: number) => void } = $props();
  const summary = $derived(GALLERY.find(({ id }) => id === work.example)?.summary);

  let factor = $state(1.3);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onduedates(factor);
  }
</script>

<section aria-label="Instance">
  <h2>{work.instance.name}</h2>
  <p class="note">{sizeOf(work.instance)}</p>
  {#if summary}<p class="summary">{summary}</p>{/if}
  {#if work.format}<p class="note">{work.format}</p>{/if}
  {#each work.notices as notice, index (index)}<p class="note">{notice}</p>{/each}

  {#if !hasDueDates(work.instance)}
    <form onsubmit={submit}>
      <p>No {vocabularyOf(work.instance).job} has a due date, so the aim is to be done soonest.</p>
      <label>
        Or allow each
        <input type="number" min="0" max="1000" step="any" required bind:value={factor} />
        times its duration:
      </label>
      <button>Add due dates</button>
    </form>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-area: instance;
    gap: 0.25rem;
    align-content: start;
    padding: 0 0.5rem;
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: 1.125rem;
    line-height: 1.25;
  }

  .summary {
    font-size: 0.9375rem;
  }

  form {
    display: grid;
    gap: 0.375rem;
    margin-top: 0.375rem;
    padding: 0.625rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--small);
  }

  input {
    width: 4rem;
    min-height: 1.75rem;
    padding: 0 0.25rem;
    font-size: 1rem;
  }

  @media (min-width: 50rem) {
    section {
      padding: 0.5rem 0 1rem;
    }
  }
</style>
