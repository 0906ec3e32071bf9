<script lang="ts">
  import type { Step } from "../../../bindings/api/types.ts";
  import { pseudocodeOf } from "../model/pseudocode.ts";
  import type { Replay } from "../model/replay.ts";
  import Card from "./Card.svelte";
  import { reveal } from "./reveal.ts";

  interface Props {
    replay: Replay;
    current: ReadonlySet<Step["kind"]>;
    onchoose: (kind: Step["kind"]) => void;
  }
  const { replay, current, onchoose }: Props = $props();
</script>

<Card title="Pseudocode">
  <ol class="scroller">
    {#each pseudocodeOf(replay) as { text, depth, kind } (text)}
      {@const isCurrent = kind !== null && current.has(kind)}
      <li style:--depth={depth} {@attach isCurrent && reveal}>
        {#if kind}
          <button
            class="quiet"
            title="Go to the next step of this line"
            aria-current={isCurrent ? "step" : undefined}
            onclick={() => onchoose(kind)}
          >
            {text}
          </button>
        {:else}
          <span>{text}</span>
        {/if}
      </li>
    {/each}
  </ol>
</Card>

<style>
  ol {
    margin: 0 0 0.375rem;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }

  button,
  span {
    display: block;
    width: 100%;
    min-height: 1.5rem;
    padding: 0.125rem 0.5rem 0.125rem calc(0.75rem - 3px + var(--depth) * 0.875rem);
    border: 0;
    border-left: 3px solid transparent;
    border-radius: 0;
    outline-offset: -2px;
    font-size: var(--small);
    font-weight: 400;
    text-align: left;
  }

  span {
    color: var(--muted);
  }

  ol li button[aria-current] {
    border-left-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
