<script lang="ts">
  import type { Moment } from "../model/moment.ts";
  import { say, type Phrase } from "../model/phrase.ts";
  import type { Player } from "../model/player.ts";
  import Words from "./Words.svelte";

  interface Props {
    player: Player;
    moment: Moment;
    /** Said in place of the moment's own sentence. */
    opening?: Phrase | undefined;
  }
  const { player, moment, opening }: Props = $props();
  const { step, question, answer, playing, deciding, marks } = $derived($player);
  const { shop, steps, last } = $derived(player.replay);
  const right = $derived([...marks.values()].filter(Boolean).length);
  const feedback = $derived(
    answer && { right: say`Right.`, tied: say`Right, it is a tie.`, wrong: say`Not ${answer.label}.` }[answer.verdict],
  );

  let sentence: HTMLElement;
</script>

<div class="narration" class:asking={question}>
  <div class="said">
    <p
      class="sentence"
      tabindex="-1"
      aria-live={playing ? "off" : "polite"}
      aria-atomic="true"
      data-testid="sentence"
      bind:this={sentence}
    >
      {#if feedback}
        <span class="feedback" class:wrong={answer?.verdict === "wrong"}><Words phrase={feedback} inert /></span>
      {/if}
      <Words phrase={opening ?? moment.sentence} />
      {#if step === last && marks.size > 0}<span class="feedback">You had {right} of {marks.size} right.</span>{/if}
    </p>
    {#if question}
      <div class="choices" role="group" aria-label="Your answer">
        {#each question.choices as choice, index (choice)}
          <button
            aria-keyshortcuts={String(index + 1)}
            onclick={() => {
              // The button is about to go, and would take the keyboard's focus with it.
              sentence.focus({ preventScroll: true });
              player.choose(choice);
            }}
          >
            <kbd aria-hidden="true">{index + 1}</kbd><Words phrase={[choice.label]} inert />
          </button>
        {/each}
      </div>
    {/if}
  </div>
  <dl>
    {#if deciding && marks.size > 0}
      <div>
        <dt>Your score</dt>
        <dd data-testid="score">{right} of {marks.size}</dd>
      </div>
    {/if}
    <div>
      <dt>{shop.aim.name}{step < last ? " so far" : ""}</dt>
      <dd data-testid="step-value" data-value={steps[step].value}>{shop.aim.format(steps[step].value)}</dd>
    </div>
  </dl>
</div>

<style>
  .narration {
    display: grid;
    gap: 0.25rem 1.5rem;
  }

  /* Room for the longest sentence, so that the panes stand still. */
  .said {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1rem;
    align-content: center;
    align-items: center;
    min-height: 4.35rem;
  }

  .sentence {
    outline: none;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }

  .feedback {
    color: var(--accent);
    font-weight: 600;
  }

  .wrong {
    color: var(--late);
  }

  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
  }

  button {
    max-width: 14rem;
    padding-inline: 0.5rem;
    overflow: hidden;
    border-color: var(--accent);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  kbd {
    margin-right: 0.375rem;
    color: var(--muted);
    font: inherit;
    font-size: 0.75rem;
  }

  @media (pointer: coarse) {
    kbd {
      display: none;
    }
  }

  dl,
  dl div {
    display: flex;
    gap: 0 0.375rem;
    margin: 0;
    white-space: nowrap;
  }

  dl {
    order: -1;
    justify-content: space-between;
    font-size: 0.8125rem;
  }

  dt {
    color: var(--muted);
  }

  dd {
    margin: 0;
    font-weight: 600;
  }

  @media (min-width: 50rem) {
    .narration {
      grid-template-columns: minmax(0, 1fr) auto;
      align-items: center;
      padding: 0.25rem 1rem;
      border: 1px solid var(--border);
      border-radius: var(--radius);
      background: var(--surface);
    }

    .asking {
      border-color: var(--accent);
    }

    .choices {
      margin-bottom: 0.125rem;
    }

    .said {
      min-height: 3.625rem;
    }

    button {
      min-height: 1.75rem;
    }

    .sentence {
      font-size: clamp(1rem, 1.7vw, 1.1875rem);
    }

    dl {
      order: 0;
      gap: 1.25rem;
      font-size: 0.75rem;
    }

    dl div {
      flex-direction: column;
      text-align: right;
    }

    dd {
      font-size: 1.625rem;
      line-height: 1.15;
    }
  }
</style>
