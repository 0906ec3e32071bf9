<script lang="ts">
  import type { Question } from "../../../bindings/api/types.ts";
  import { capitalised } from "../../../bindings/output/wording/phrases.ts";
  import type { Answers } from "../input.ts";
  import Preview from "./Preview.svelte";
  import { columnsAnswer, isAboutTrains, missingRoles, otherKindAnswer } from "./table_preview.ts";

  const { question, onanswer }: { question: Question; onanswer: (answers: Answers) => void } = $props();

  let roles = $derived(question.roles);
  const missing = $derived(missingRoles(question, roles));

  function assign(column: number, role: string): void {
    roles = roles.map((other, at) => (at === column ? role : other === role ? "" : other));
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (missing.length === 0) onanswer(columnsAnswer(question, roles));
  }
</script>

<form onsubmit={submit} {@attach (form) => form.querySelector("select")?.focus()}>
  <Preview rows={question.preview} isUsed={(column) => roles[column] !== ""}>
    {#snippet heading(column)}
      <select
        aria-label="Column {column + 1}: {question.preview[0][column]}"
        value={roles[column]}
        onchange={(event) => assign(column, event.currentTarget.value)}
      >
        <option value="">Not used</option>
        {#each question.choices as { value, label } (value)}<option {value}>{capitalised(label)}</option>{/each}
      </select>
    {/snippet}
  </Preview>
  <div>
    <p class="note" role="status">{missing.length > 0 ? `Still to choose: ${missing.join(", ")}.` : ""}</p>
    <button class="primary" aria-disabled={missing.length > 0}>Open the table</button>
  </div>
  {#if missingRoles(question, question.roles).length > 0}
    <button type="button" class="link" onclick={() => onanswer(otherKindAnswer(question))}>
      {isAboutTrains(question) ? "Not trains? Read it as jobs on machines" : "Not jobs? Read it as a timetable"}
    </button>
  {/if}
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }

  select {
    min-width: 6.5rem;
  }

  div {
    display: flex;
    gap: 1rem;
    align-items: center;
    justify-content: space-between;
  }

  button {
    flex: none;
  }

  .link {
    justify-self: start;
    margin-top: -0.75rem;
  }
</style>
