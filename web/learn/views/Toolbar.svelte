<script lang="ts">
  import type { AlgorithmInfo } from "../../../bindings/api/types.ts";
  import AlgorithmOptions from "../../solve/AlgorithmOptions.svelte";
  import type { Player } from "../model/player.ts";
  import MannerControls from "./MannerControls.svelte";

  interface Props {
    name: string;
    /** A presentation has the name in its own header. */
    hidesName: boolean;
    algorithms: readonly AlgorithmInfo[];
    algorithm: string;
    player: Player | null;
    onalgorithm: (name: string) => void;
    ontour: () => void;
  }
  const { name, hidesName, algorithms, algorithm, player, onalgorithm, ontour }: Props = $props();
</script>

<div class="room">
  <div class="toolbar">
    <div class="subject">
      <select
        aria-label="Algorithm to watch"
        value={algorithm}
        onchange={(event) => onalgorithm(event.currentTarget.value)}
      >
        <AlgorithmOptions {algorithms} />
      </select>
      <h2 class:visually-hidden={hidesName}><span>on</span> {name}</h2>
    </div>
    {#if player}<MannerControls {player} />{/if}
    <button class="tour" onclick={ontour}><span>New to this?</span> Take the tour</button>
  </div>
</div>

<style>
  .room {
    container-type: inline-size;
  }

  .toolbar,
  .subject {
    display: flex;
    gap: 0.5rem;
    align-items: center;
  }

  .toolbar {
    flex-wrap: wrap;
    justify-content: space-between;
  }

  .subject {
    flex: 1 1 9rem;
    min-width: 0;
  }

  select {
    flex: 0 0 auto;
    width: min(15rem, 100%);
    font-size: 0.9375rem;
    font-weight: 500;
  }

  h2 {
    overflow: hidden;
    font-size: 0.9375rem;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  span {
    font-weight: 400;
  }

  h2 span {
    color: var(--muted);
  }

  .tour {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
    white-space: nowrap;
  }

  @container (max-width: 68rem) {
    .tour span {
      display: none;
    }
  }

  @container (max-width: 46rem) {
    .toolbar {
      gap: 0.375rem;
    }

    .tour {
      padding-inline: 0.5rem;
    }
  }

  @media (max-width: 40rem) {
    .subject {
      flex-basis: 100%;
    }

    select {
      width: 11.5rem;
    }
  }
</style>
