<script lang="ts">
  import type { Instance, Line, Overload } from "../../bindings/api/types.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import { overloadInWords } from "./wording.ts";

  const MOST_LISTED = 200;

  interface Props {
    instance: Instance;
    line: Line;
    overloads: readonly Overload[];
    isRunning: boolean;
  }
  const { instance, line, overloads, isRunning }: Props = $props();

  // In a search overloads come and go. The row keeps its room until the end, so that the chart stands still.
  let hadRoom = false;
  const hasRoom = $derived.by(() => (hadRoom = overloads.length > 0 || (isRunning && hadRoom)));
</script>

{#snippet first()}
  <strong>Too few tracks:</strong>
  {overloadInWords(instance, line, overloads[0])}
{/snippet}

{#if overloads.length > 1}
  <details class="warning" data-testid="overload">
    <summary>{@render first()}, and {counted(overloads.length - 1, "more case")}</summary>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <ul tabindex="0" aria-label="More stations with too few tracks">
      {#each overloads.slice(1, MOST_LISTED) as overload, index (index)}
        <li>{overloadInWords(instance, line, overload)}</li>
      {/each}
      {#if overloads.length > MOST_LISTED}<li>…</li>{/if}
    </ul>
  </details>
{:else if overloads.length === 1}
  <p class="warning" data-testid="overload">{@render first()}</p>
{:else if hasRoom}
  <p class="note">Every station has tracks enough</p>
{/if}

<style>
  .warning,
  .note {
    flex-basis: 100%;
    padding: 0.1875rem 0.625rem;
    border-radius: calc(var(--radius) - 2px);
    font-size: var(--small);
  }

  .warning {
    background: var(--late-soft);
  }

  strong {
    color: var(--late);
  }

  summary {
    cursor: pointer;
  }

  ul {
    max-height: 6rem;
    margin-top: 0.125rem;
    padding-left: 1rem;
    overflow-y: auto;
  }
</style>
