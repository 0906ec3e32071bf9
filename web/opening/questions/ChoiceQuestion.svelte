<script lang="ts">
  import type { Question } from "../../../bindings/api/types.ts";
  import type { Answers } from "../input.ts";
  import Preview from "./Preview.svelte";

  interface Props {
    /** The first rows of the input, if it has any. */
    rows: Question["preview"];
    question: Question;
    onanswer: (answers: Answers) => void;
  }
  const { rows, question, onanswer }: Props = $props();

  let day = $derived(question.choices[0].value.slice(0, 10));
  let time = $state("00:00");

  function submitStart(event: SubmitEvent): void {
    event.preventDefault();
    onanswer({ start: `${day} ${time}` });
  }
</script>

{#if question.option === "start"}
  <form onsubmit={submitStart} {@attach (form) => form.querySelector("input")?.focus()}>
    <label class="field"><span>Day</span><input type="date" required bind:value={day} /></label>
    <label class="field"><span>Time</span><input type="time" required bind:value={time} /></label>
    <button class="primary">Start then</button>
  </form>
{:else}
  <div {@attach (choices) => choices.querySelector("button")?.focus()}>
    {#each question.choices as { value, label }, index (value)}
      <button
        class:primary={question.option === "dueAt" && index === 0}
        onclick={() => onanswer({ [question.option]: value })}
      >
        {label}
      </button>
    {/each}
  </div>
{/if}
{#if rows.length > 0}<Preview {rows} />{/if}

<style>
  div,
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: end;
  }

  div button,
  label {
    flex: auto;
  }

  div button:not(.primary) {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
