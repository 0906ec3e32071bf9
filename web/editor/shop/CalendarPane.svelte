<script lang="ts">
  import { calendarCell, clockOf, UNITS, USUAL_UNIT, type GridDraft } from "../draft.ts";
  import type { Editor } from "../editor.ts";
  import { layoutOf } from "../grid/columns.ts";

  const { editor, draft }: { editor: Editor; draft: GridDraft } = $props();
  const { cursor, fault } = $derived($editor);
  const cells = $derived(draft.calendar?.[0] ?? {});
  const hasClock = $derived(clockOf(draft) !== undefined);
  const columns = $derived(layoutOf(draft, "calendar").columns.filter(({ key }) => key !== "unit" || hasClock));

  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const PLACEHOLDERS: Readonly<Record<string, string>> = { start: "No dates", hours: "Always", closed: "Never" };
  /** What an empty field can be given in one click. */
  const offers: Readonly<Record<string, readonly [label: string, text: string] | false | undefined>> = $derived({
    start: ["Today", `${today} 00:00`],
    hours: hasClock && ["Weekdays", "Mon-Fri 08:00-16:00"],
  });

  let form: HTMLElement;

  export function focus(): void {
    form.querySelector<HTMLElement>(`#calendar-${cursor.key}`)?.focus();
  }

  function take(key: string, text: string): void {
    editor.type(calendarCell(key), text);
    form.querySelector<HTMLElement>(`#calendar-${key}`)?.focus();
  }
</script>

<div class="form" bind:this={form}>
  {#each columns as { key, label } (key)}
    {@const isFaulty = fault?.cell?.sheet === "calendar" && fault.cell.key === key}
    {@const offer = !cells[key] && offers[key]}
    <label for="calendar-{key}">{label}</label>
    <div>
      {#if key === "unit"}
        <select
          id="calendar-unit"
          value={cells.unit ?? USUAL_UNIT}
          onfocus={() => editor.moveTo(calendarCell(key))}
          onchange={(event) => editor.type(calendarCell(key), event.currentTarget.value)}
        >
          {#each UNITS as unit (unit)}<option value={unit}>{unit}s</option>{/each}
        </select>
      {:else}
        <input
          id="calendar-{key}"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-invalid={isFaulty}
          aria-describedby={isFaulty ? "editor-fault" : undefined}
          placeholder={PLACEHOLDERS[key]}
          value={cells[key] ?? ""}
          onfocus={() => editor.moveTo(calendarCell(key))}
          oninput={(event) => editor.type(calendarCell(key), event.currentTarget.value)}
        />
      {/if}
      {#if offer}<button title={offer[1]} onclick={() => take(key, offer[1])}>{offer[0]}</button>{/if}
    </div>
  {/each}
</div>

<style>
  .form {
    display: grid;
    flex: 1 1 0;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.5rem 0.75rem;
    align-content: start;
    align-items: center;
    padding: 0.75rem;
    overflow: auto;
  }

  label {
    color: var(--muted);
    font-size: var(--small);
    font-weight: 600;
  }

  .form > div {
    display: flex;
    gap: 0.375rem;
  }

  input[aria-invalid="true"] {
    border-color: var(--late);
    outline-color: var(--late);
    background: var(--late-soft);
  }
</style>
