<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";

  const { instance, onleave }: { instance: Instance; onleave: () => void } = $props();
  const { job, machine } = $derived(vocabularyOf(instance));
</script>

<section aria-labelledby="how-to-play">
  <h3 id="how-to-play">Your turn</h3>
  <ol>
    <li>Drag a bar along its row to change which {job} the {machine} takes first. The rest follows by itself.</li>
    <li>Stuck? Ask why a {job} is late, and look at whom it waits for.</li>
    <li><strong>Hand in</strong> gives you a link with your schedule to send back.</li>
  </ol>
  <button onclick={onleave}>Leave the challenge</button>
</section>

<style>
  section {
    display: grid;
    grid-area: solve;
    gap: 0.5rem;
    align-content: start;
    padding: 0.25rem 0.5rem;
    font-size: 0.9375rem;
  }

  h3 {
    font-size: 1rem;
  }

  ol {
    display: grid;
    gap: 0.5rem;
    margin: 0 0 0.5rem;
    padding-left: 1.5rem;
  }

  @media (min-width: 50rem) {
    section {
      padding: 1rem 0 0;
      border-top: 1px solid var(--border);
    }
  }
</style>
