<script lang="ts">
  import { capitalised } from "../../../bindings/output/wording/phrases.ts";
  import { isPlayerStop, type Tour } from "../tour/tour.ts";
  import Icon from "./Icon.svelte";
  import StepButton from "./StepButton.svelte";

  const { tour }: { tour: Tour } = $props();
  const { player, stops } = $derived(tour);
  const { index } = $derived($tour);
  const isStepping = $derived(isPlayerStop(stops[index]));
</script>

<StepButton aria-label="Back" title="Back (←)" aria-disabled={index === 0} onclick={() => tour.back()}>
  <Icon name="back" />
</StepButton>
<StepButton class="primary" title="Next (→)" aria-disabled={index === stops.length - 1} onclick={() => tour.forward()}>
  Next<Icon name="forward" />
</StepButton>
<nav aria-label="Stops of the tour">
  {#each stops as { name, title }, place (name)}
    {@const label = name === "srt" ? "SRT" : capitalised(name)}
    {@const done =
      place < index ? 1 : place > index ? 0 : isStepping ? ($player.step + 1) / (player.replay.last + 1) : 1}
    <button
      class="quiet"
      aria-label={label}
      {title}
      aria-current={place === index ? "step" : undefined}
      onclick={() => tour.visit(place)}
    >
      <span class="track"><span style:width="{100 * done}%"></span></span>
      <span class="name">{label}</span>
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex: 1;
    min-width: 0;
  }

  nav button {
    flex: 1;
    min-width: 0;
    padding: 0 0.125rem;
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 400;
  }

  nav button[aria-current] {
    color: var(--text);
    font-weight: 600;
  }

  span {
    display: block;
    overflow: hidden;
  }

  .track {
    border-radius: 1rem;
    background: var(--border);
  }

  .track span {
    height: 0.3125rem;
    background: var(--accent);
  }

  .name {
    margin-top: 0.125rem;
    text-overflow: ellipsis;
  }

  @media (max-width: 44rem) {
    .name {
      display: none;
    }
  }

  /* The stops would be too narrow for a finger. Back and Next still reach them all. */
  @media (max-width: 23rem) {
    nav {
      display: none;
    }
  }
</style>
