<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import { capitalised, counted } from "../../../bindings/output/wording/phrases.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import { GALLERY } from "../../../examples/gallery.ts";
  import type { ModeProps } from "../../app/mode_props.ts";
  import { exampleSource, generatedSource } from "../../opening/sources.ts";
  import type { Cause } from "../lesson.ts";

  interface Props {
    instance: Instance;
    algorithm: string;
    message: string;
    cause: Cause;
    onopen: ModeProps["onopen"];
    ontour: () => void;
    onretry: () => void;
  }
  const { instance, algorithm, message, cause, onopen, ontour, onretry }: Props = $props();
  const words = $derived(vocabularyOf(instance));
  const [example] = GALLERY;
  const largest = generatedSource({ kind: "shop", jobs: 20, machines: 20, seed: 1 });
</script>

<div class="refusal">
  {#if cause === "failure"}
    <h3>The steps could not be recorded</h3>
    <div><button class="primary" onclick={onretry}>Try again</button></div>
  {:else}
    {#if cause === "model"}
      <h3>Learn cannot show this instance</h3>
      <p>{capitalised(message)} Solve schedules all of it. To see the algorithm think, take a classic job shop.</p>
    {:else}
      <h3>Learn works best at class size</h3>
      <p>
        With {counted(instance.jobs.length, words.job)} on {counted(instance.machines.length, words.machine)}, this
        instance would take more steps than anyone could watch. Solve still schedules it. To see the algorithm think,
        take something smaller.
      </p>
    {/if}
    <div>
      <button class="primary" onclick={() => onopen(exampleSource(example), "learn", { algorithm })}>
        Open {example.name}
      </button>
      <button onclick={() => onopen(largest, "learn", { algorithm })}>Try a random 20 × 20</button>
      <button onclick={ontour}>Start with the tour</button>
    </div>
  {/if}
  {#if cause !== "model"}<p class="note">{capitalised(message)}</p>{/if}
</div>

<style>
  .refusal {
    display: grid;
    flex: 1;
    gap: 1rem;
    place-content: center;
    padding: 3rem 1rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  p {
    max-width: 38rem;
  }

  .refusal div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
</style>
