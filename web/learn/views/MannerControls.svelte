<script lang="ts">
  import type { Player, Stride } from "../model/player.ts";

  const { player }: { player: Player } = $props();
  const { stride, deciding } = $derived($player);
  const { method, shop } = $derived(player.replay);
  const round = $derived({ srt: shop.words.job, bottleneck: shop.words.machine, rule: "moment" }[method]);
</script>

<select aria-label="Stride" value={stride} onchange={(event) => player.setStride(event.currentTarget.value as Stride)}>
  <option value="step">By step</option>
  <option value="round">By {round}</option>
</select>
<button
  role="switch"
  aria-checked={deciding}
  title="Answer each decision before it is shown"
  onclick={() => player.setDeciding(!deciding)}
>
  <span></span>You decide
</button>

<style>
  select {
    width: auto;
    border-color: var(--border);
    font-size: 0.9375rem;
  }

  button {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    padding-inline: 0.5rem;
    white-space: nowrap;
  }

  span {
    width: 1.625rem;
    padding: 0.125rem;
    border-radius: 1rem;
    background: var(--control-border);
    forced-color-adjust: none;
  }

  span::before {
    display: block;
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 50%;
    background: var(--surface);
    content: "";
  }

  [aria-checked="true"] span {
    background: var(--accent);
  }

  [aria-checked="true"] span::before {
    margin-left: auto;
  }

  @media (max-width: 40rem) {
    select {
      flex: 1 1 5rem;
      width: 5rem;
      padding-right: 1.5rem;
      background-position: right 0.5rem center;
      font-size: var(--small);
    }

    button {
      font-size: var(--small);
    }
  }
</style>
