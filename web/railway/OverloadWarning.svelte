<!-- For a plan that cannot run. Its overloads are known a moment later. -->
<script lang="ts">
  import type { Instance, Line, Overload } from "../../bindings/api/types.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import { overloadInWords } from "./wording.ts";

  const MOST_LISTED = 200;

  interface Props {
    instance: Instance;
    line: Line;
    overloads: readonly Overload[];
    /** Missing where algorithms may not be run. */
    onfit: (() => void) | undefined;
  }
  const { instance, line, overloads, onfit }: Props = $props();
</script>

{#snippet first()}
  <strong>This plan cannot run:</strong>
  {overloads.length > 0 ? overloadInWords(instance, line, overloads[0]) : "a station has too few tracks"}
{/snippet}

<div data-testid="overload">
  {#if overloads.length > 1}
    <details>
      <summary>{@render first()}, and {counted(overloads.length - 1, "more case")}</summary>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <ul tabindex="0" aria-label="More stations with too few tracks">
        {#each overloads.slice(1, MOST_LISTED) as overload, index (index)}
          <li>{overloadInWords(instance, line, overload)}</li>
        {/each}
        {#if overloads.length > MOST_LISTED}<li>…</li>{/if}
      </ul>
    </details>
  {:else}
    <p>{@render first()}</p>
  {/if}
  {#if onfit}<button class="no-print" onclick={onfit}>Make it fit</button>{/if}
</div>

<style>
  div {
    display: grid;
    flex-basis: 100%;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.5rem;
    align-items: center;
    padding: 0.1875rem 0.1875rem 0.1875rem 0.625rem;
    border-radius: calc(var(--radius) - 2px);
    background: var(--late-soft);
    font-size: var(--small);
  }

  strong {
    color: var(--late);
  }

  button {
    align-self: start;
    min-height: calc(var(--control-height) - 0.5rem);
    padding-block: 0;
    font-weight: 600;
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
