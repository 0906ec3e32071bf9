<!-- The input's tables with a role for each column, and what those roles make of it. -->
<script lang="ts">
  import type { Duetime, Instance, Question } from "../../../bindings/api/types.ts";
  import { capitalised, sizeOf } from "../../../bindings/output/wording/phrases.ts";
  import { rememberedDueAt } from "../due_at.ts";
  import { answered, Doubt, isRefusal, readInput, type Answers } from "../input.ts";
  import Preview from "./Preview.svelte";
  import {
    changesAnswer,
    columnsAnswer,
    isAboutTrains,
    missingRoles,
    otherKindAnswer,
    turnedAnswer,
    withRole,
  } from "./roles.ts";
  import Understood from "./Understood.svelte";

  interface Props {
    engine: Duetime;
    doubt: Doubt;
    onanswer: (answers: Answers) => void;
  }
  const { engine, doubt, onanswer }: Props = $props();
  const { input, question } = $derived(doubt);

  /** What the table looks like since the user has turned it. */
  let turned = $state.raw<{ answers: Answers; tables: readonly Question[]; isRead: boolean }>();
  const tables = $derived(turned?.tables ?? doubt.tables ?? [question]);
  const isRead = $derived(turned?.isRead ?? doubt.tables !== undefined);
  let roles = $derived(tables.map((table) => table.roles));
  const missing = $derived(isRead ? [] : missingRoles(tables[0], roles[0]));
  const answers = $derived({
    ...turned?.answers,
    ...(isRead
      ? changesAnswer({ ...input.answers, ...turned?.answers }, tables, roles)
      : columnsAnswer(tables[0], roles[0])),
  });
  let instance = $state.raw<Instance>();
  let refusal = $state.raw<Error>();

  $effect(() => {
    const trial = answered(input, { dueAt: input.answers.dueAt ?? rememberedDueAt(), ...answers });
    const stale = new AbortController();
    const show = (read?: Instance, error?: Error): void => {
      if (!stale.signal.aborted) [instance, refusal] = [read, error];
    };
    if (missing.length > 0) show();
    else {
      readInput(engine, trial, stale.signal).then(
        (reading) => show(reading.instance),
        (error: Error) => show(undefined, error),
      );
    }
    return () => stale.abort();
  });

  async function turn(): Promise<void> {
    const turning = turnedAnswer(tables[0]);
    try {
      const reading = await readInput(engine, answered(input, turning));
      turned = { answers: turning, tables: reading.tables ?? tables, isRead: true };
    } catch (error) {
      if (error instanceof Doubt) onanswer(turning);
      else if (isRefusal(error)) refusal = error;
      else throw error;
    }
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (missing.length === 0) onanswer(answers);
  }
</script>

<form onsubmit={submit} {@attach (form) => form.querySelector("select")?.focus()}>
  {#each tables as table, index (table)}
    {#snippet heading(column: number)}
      <select
        aria-label="Column {column + 1}: {table.preview[0][column]}"
        value={roles[index][column]}
        onchange={(event) => (roles = roles.with(index, withRole(roles[index], column, event.currentTarget.value)))}
      >
        <option value="">Not used</option>
        {#each table.choices as { value, label } (value)}<option {value}>{capitalised(label)}</option>{/each}
      </select>
    {/snippet}
    <section>
      <h3>{table.sheet ?? "Your input"}{table.isTurned ? ", with its columns as rows" : ""}</h3>
      <Preview
        rows={table.preview}
        label={table.sheet && `The first rows of ${table.sheet}`}
        isUsed={(column) => roles[index][column] !== ""}
        heading={table.choices.length > 0 ? heading : undefined}
      />
      {#if index === 0 && table.isTurned !== undefined}
        <button type="button" class="link" onclick={turn}>Swap rows and columns</button>
      {/if}
    </section>
  {/each}
  {#if instance}
    <section>
      <h3>Understood as {sizeOf(instance)}</h3>
      <Understood {instance} />
    </section>
  {/if}
  <div>
    <p class:note={!refusal || refusal instanceof Doubt} class:late={isRefusal(refusal)} role="status">
      {#if missing.length > 0}
        Still to choose: {missing.join(", ")}.
      {:else if refusal instanceof Doubt && refusal.question.option !== "columns"}
        One more question follows.
      {:else if refusal && refusal.message !== doubt.message}
        {refusal.message}
      {/if}
    </p>
    {#if tables[0].choices.length > 0}
      <button class="primary" aria-disabled={missing.length > 0}>Open the table</button>
    {/if}
  </div>
  {#if !isRead && !question.sheet && (missingRoles(question, question.roles).length > 0 || !question.roles.includes("machine"))}
    <button type="button" class="link other" onclick={() => onanswer(otherKindAnswer(question))}>
      {isAboutTrains(question) ? "Not trains? Read it as jobs on machines" : "Not jobs? Read it as a timetable"}
    </button>
  {/if}
</form>

<style>
  form,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }

  section {
    gap: 0.375rem;
  }

  h3 {
    font-size: 1rem;
  }

  select {
    min-width: 6.5rem;
    max-width: 12rem;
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
  }

  .other {
    margin-top: -0.75rem;
  }
</style>
