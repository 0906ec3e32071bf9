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
    jobsIn: "Which are the trains?",
    serials: "Dates or plain times?",
    hidden: "Use the hidden rows?",
    dueAt: "Due at the end of the day?",
  };

  const { workbench }: { workbench: Workbench } = $props();
  const { doubt, problem } = $derived($workbench);

  function answer(input: Input, answers: Answers): void {
    void workbench.navigation.open(inputSource(answered(input, answers)));
  }
</script>

<Dialog
  title={!doubt ? "" : doubt.message ? TITLES[doubt.question.option] : `How ${doubt.input.label} was read`}
  isOpen={doubt !== null}
  isWide={doubt?.question.option === "columns"}
  onclose={() => workbench.navigation.ask(null)}
>
  {#if doubt}
    {@const { input, question, message, tables } = doubt}
    {#if message}<p><strong>Opening {input.label}.</strong> {message}</p>{/if}
    {#key doubt}
      {#if question.option === "columns"}
        <ColumnsQuestion engine={workbench.engine} {doubt} onanswer={(answers) => answer(input, answers)} />
      {:else}
        <ChoiceQuestion
          rows={(tables?.at(0) ?? question).preview}
          {question}
          onanswer={(answers) => answer(input, answers)}
        />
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
