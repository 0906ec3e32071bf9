<script lang="ts">
  import type { Question } from "../../../bindings/api/types.ts";
  import Dialog from "../../app/controls/Dialog.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import { answered, type Answers, type Input } from "../input.ts";
  import { inputSource } from "../sources.ts";
  import ChoiceQuestion from "./ChoiceQuestion.svelte";
  import ColumnsQuestion from "./ColumnsQuestion.svelte";

  const TITLES: Record<Question["option"], string> = {
    columns: "What does each column hold?",
    dates: "Day or month first?",
    decimal: "Decimal point or comma?",
    unit: "What do the plain numbers count?",
    start: "When does work start?",
    dueAt: "Due at the end of the day?",
  };

  const { workbench }: { workbench: Workbench } = $props();
  const { doubt, problem } = $derived($workbench);

  function answer(input: Input, answers: Answers): void {
    void workbench.navigation.open(inputSource(answered(input, answers)));
  }
</script>

<Dialog
  title={doubt ? TITLES[doubt.question.option] : ""}
  isOpen={doubt !== null}
  isWide={doubt?.question.option === "columns"}
  onclose={() => workbench.navigation.ask(null)}
>
  {#if doubt}
    {@const { input, question, message } = doubt}
    <p><strong>Opening {input.label}.</strong> {message}</p>
    {#key doubt}
      {#if question.option === "columns"}
        <ColumnsQuestion {question} onanswer={(answers) => answer(input, answers)} />
      {:else}
        <ChoiceQuestion engine={workbench.engine} {input} {question} onanswer={(answers) => answer(input, answers)} />
      {/if}
    {/key}
    {#if problem}<p class="late" role="alert">{problem.message}</p>{/if}
  {/if}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
