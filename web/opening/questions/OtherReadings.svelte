<!-- What else the opened input holds, or could have meant. -->
<script lang="ts">
  import type { Workbench } from "../../app/workbench.ts";
  import { rememberDueAt } from "../due_at.ts";
  import { answered, Doubt, type Answers, type Origin } from "../input.ts";
  import { inputSource } from "../sources.ts";
  import { nameOrNumber } from "./roles.ts";

  const ENCODINGS = {
    "windows-1252": "Western European",
    "windows-1250": "Central European",
    "windows-1257": "Baltic",
    "windows-1254": "Turkish",
    "windows-1251": "Cyrillic",
    "windows-1253": "Greek",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    shift_jis: "Japanese",
    gbk: "Chinese, simplified",
    big5: "Chinese, traditional",
    "euc-kr": "Korean",
    "utf-8": "Unicode (UTF-8)",
  };
  const QUESTIONS = ["dates", "decimal", "unit", "start", "dueAt", "hours", "serials", "hidden"] as const;

  const { workbench, origin }: { workbench: Workbench; origin: Origin } = $props();
  const { input, choice, guessedEncoding, tables } = $derived(origin);

  let showsEncodings = $state(false);

  const reopen = (answers: Answers): void => void workbench.navigation.open(inputSource(answered(input, answers)));

  function askAgain(): void {
    if (input.answers.dueAt) rememberDueAt(undefined);
    reopen(Object.fromEntries(QUESTIONS.map((option) => [option, undefined])));
  }

  async function pick(select: HTMLSelectElement, names: readonly string[]): Promise<void> {
    const instance = nameOrNumber(names, select.selectedIndex);
    // Going through a file of many must not push the user's own work out of the recent instances.
    await workbench.navigation.open({ ...inputSource(answered(input, { instance })), isAtHand: true });
    if (choice && $workbench.opening === null) select.selectedIndex = choice.index;
  }
</script>

{#if choice}
  <div class="field no-print">
    <label for="choice">{choice.names.length} {choice.ofSchedules ? "schedules" : "instances"} in {input.label}</label>
    <select id="choice" value={choice.index} onchange={(event) => pick(event.currentTarget, choice.names)}>
      {#each choice.names as name, index (index)}<option value={index}>{name}</option>{/each}
    </select>
  </div>
{/if}
<div class="links">
  {#if tables?.length}
    <button
      class="link"
      aria-haspopup="dialog"
      onclick={() => workbench.navigation.ask(new Doubt(input, tables[0], "", tables))}
    >
      {tables[0].choices.length > 0 ? "Assign columns…" : "Compare with the input…"}
    </button>
  {/if}
  {#if QUESTIONS.some((option) => input.answers[option])}
    <button class="link" aria-haspopup="dialog" onclick={askAgain}>Answer again…</button>
  {/if}
  {#if guessedEncoding}
    <button class="link" aria-expanded={showsEncodings} onclick={() => (showsEncodings = !showsEncodings)}>
      Names look wrong?
    </button>
  {/if}
</div>
{#if guessedEncoding && showsEncodings}
  <div class="field no-print">
    <label for="encoding">The file’s alphabet</label>
    <select
      id="encoding"
      value={guessedEncoding.toLowerCase()}
      onchange={(event) => reopen({ encoding: event.currentTarget.value })}
    >
      {#each Object.entries(ENCODINGS) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </div>
{/if}

<style>
  .field {
    margin-top: 0.25rem;
  }

  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1rem;
  }

  .links:not(:has(button)) {
    display: none;
  }
</style>
