<script lang="ts">
  import { formatNumber } from "../../../bindings/output/wording/format.ts";
  import { type Player, SPEEDS } from "../model/player.ts";
  import Icon from "./Icon.svelte";
  import StepButton from "./StepButton.svelte";

  /** More marks than this would run together. */
  const MOST_MARKS = 60;

  const { player }: { player: Player } = $props();
  const { step, playing, speed, question } = $derived($player);
  const { last, rounds } = $derived(player.replay);
  const marks = $derived(rounds.length > MOST_MARKS ? [] : rounds.slice(1, -1));
</script>

<div class="transport" role="group" aria-label="Player">
  <StepButton
    class="first"
    aria-label="To the start"
    title="To the start (Home)"
    aria-disabled={step === 0 && !question}
    onclick={() => player.seek(0)}
  >
    <Icon name="first" />
  </StepButton>
  <StepButton aria-label="Back" title="Back (←)" aria-disabled={step === 0 && !question} onclick={() => player.back()}>
    <Icon name="back" />
  </StepButton>
  <StepButton aria-label={playing ? "Pause" : "Play"} title="Play or pause (Space)" onclick={() => player.togglePlay()}>
    <Icon name={playing ? "pause" : "play"} />
  </StepButton>
  <StepButton class="primary" title="Forward (→)" aria-disabled={step === last} onclick={() => player.forward()}>
    {question ? "Show" : "Next"}<Icon name="forward" />
  </StepButton>
  <div class="slider">
    <div class="marks">
      {#each marks as round (round.last)}<span style:left="{(100 * round.last) / last}%"></span>{/each}
    </div>
    <input
      type="range"
      aria-label="Step"
      aria-valuetext="Step {step} of {last}"
      max={last}
      value={step}
      oninput={(event) => player.seek(event.currentTarget.valueAsNumber)}
    />
  </div>
  <p class="note" style:min-width="{2 * formatNumber(last).length + 2}ch">
    {formatNumber(step)} / {formatNumber(last)}
  </p>
  <select aria-label="Speed" value={speed} onchange={(event) => player.setSpeed(Number(event.currentTarget.value))}>
    {#each SPEEDS as option (option)}<option value={option}>{option}×</option>{/each}
  </select>
</div>

<style>
  .transport {
    display: flex;
    flex: 1;
    gap: 0.375rem;
    align-items: center;
    min-width: 0;
  }

  .slider {
    position: relative;
    flex: 1;
    min-width: 0;
    margin-inline: 0.25rem;
  }

  input {
    position: relative;
    display: block;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    accent-color: var(--accent);
    cursor: pointer;
  }

  /* The ends of the rounds. The thumb's middle stops 8 px short of either end of the track. */
  .marks {
    position: absolute;
    inset: calc(50% + 7px) 8px auto;
  }

  span {
    position: absolute;
    width: 1px;
    height: 5px;
    background: var(--control-border);
  }

  p {
    text-align: right;
    white-space: nowrap;
  }

  select {
    flex: none;
    width: auto;
    border-color: var(--border);
    font-size: var(--small);
  }

  @media (max-width: 34rem) {
    .transport > :global(.first),
    p {
      display: none;
    }

    select {
      padding-right: 0.5rem;
      background-image: none;
      text-align: center;
    }
  }
</style>
