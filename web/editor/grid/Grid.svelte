<script lang="ts">
  import { tick } from "svelte";
  import { rowsOf, type Cell, type GridDraft } from "../draft.ts";
  import type { Editor } from "../editor.ts";
  import { isList } from "./cell_text.ts";
  import type { Column, Layout } from "./layout.ts";
  import { addRow, move, remove, selection, type GridEdit } from "./grid_edits.ts";
  import { jobSpans, rowsIn, type Span } from "./groups.ts";
  import { withAllMachines } from "./places.ts";

  const MOST_SUGGESTIONS = 200;
  /** In characters. */
  const WIDEST_COLUMN = 24;
  const WITH_ALT: Readonly<Record<string, GridEdit | undefined>> = {
    ArrowUp: move(-1),
    ArrowDown: move(1),
    Delete: remove,
  };

  interface Props {
    editor: Editor;
    draft: GridDraft;
    layout: Layout;
    columns: readonly Column[];
    page: Span;
  }
  const { editor, draft, layout, columns, page }: Props = $props();
  const { cursor, fault } = $derived($editor);
  const { sheet } = $derived(cursor);
  const rows = $derived(rowsOf(draft, sheet));
  const keys = $derived(columns.map(({ key }) => key));
  const selected = $derived(selection(draft, cursor));
  const jobs = $derived(
    sheet === "jobs" ? jobSpans(rows).filter(({ first, end }) => end > page.first && first < page.end) : [],
  );
  // A list of suggestions takes over the arrow keys, so it is offered only where there are none.
  const suggests = matchMedia("(pointer: coarse)").matches;

  let table: HTMLElement;
  /** As in a spreadsheet, Enter leads back to the column in which a run of Tabs began. */
  let tabbedFrom: string | null = null;

  const field = (): HTMLInputElement | null =>
    table.querySelector(`[data-cell="${cursor.row} ${keys.indexOf(cursor.key)}"]`);
  const isAt = (cell: Cell | null | undefined, row: number, key: string): boolean =>
    cell?.sheet === sheet && cell.row === row && cell.key === key;

  /** Dates, notes and choices get the room that they need. Other columns share what is left. */
  function widthOf({ key, kind, fallback = "" }: Column): string | undefined {
    const texts = rowsIn(page).map((row) => rows[row][key] || fallback);
    if (kind !== "text" && !texts.some(isList)) return undefined;
    return `calc(${Math.min(WIDEST_COLUMN, Math.max(6, ...texts.map(({ length }) => length))) * 0.9}ch + 1.125rem)`;
  }

  /** A phone's keypad for numbers could not part the durations of a choice. */
  const isChoice = (row: number, key: string): boolean => key === "duration" && isList(rows[row].place);

  const widths = $derived(columns.map(widthOf));

  function suggestions(): string[] {
    const { places } = withAllMachines(draft);
    const names = [...places.map(({ group }) => group), ...places.map(({ known }) => known)];
    return [...new Set(names.flatMap((name) => name || []))].slice(0, MOST_SUGGESTIONS);
  }

  export function reveal(): void {
    field()?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** A browser leaves a cell half hidden when it gets the focus. */
  function enter(row: number, key: string): void {
    if (!isAt(cursor, row, key)) editor.moveTo({ sheet, row, key });
    reveal();
  }

  export function focus(): void {
    field()?.focus();
    field()?.select();
  }

  /** The cell that an arrow leads to. Left and right leave a cell only from its ends, or when all of it is selected. */
  function neighbour(key: string, { selectionStart: from, selectionEnd: to, value }: HTMLInputElement): Cell | null {
    const sideways =
      key === "ArrowLeft" && !from ? -1 : key === "ArrowRight" && (to ?? value.length) === value.length ? 1 : 0;
    const row = cursor.row + (key === "ArrowUp" ? -1 : key === "ArrowDown" ? 1 : 0);
    const target = keys[keys.indexOf(cursor.key) + sideways];
    return target && row in rows && !isAt(cursor, row, target) ? { sheet, row, key: target } : null;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const { key, altKey, shiftKey } = event;
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    if (key === "Tab") return void (tabbedFrom = shiftKey ? null : (tabbedFrom ?? cursor.key));
    if (key === "Escape")
      return table.closest("[role=tabpanel]")?.querySelector<HTMLElement>("[data-commands] button")?.focus();
    const edit = altKey ? WITH_ALT[key] : key === "Enter" && shiftKey ? addRow : undefined;
    const target = altKey || shiftKey ? null : neighbour(key, event.currentTarget);
    if (edit) editor.apply(edit);
    else if (target) editor.moveTo(target);
    else if (key === "Enter") editor.advance(tabbedFrom ?? cursor.key);
    else return;
    event.preventDefault();
    tabbedFrom = null;
    void tick().then(focus);
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    void editor.paste(text, keys);
  }
</script>

<div class="scroller" bind:this={table}>
  <table aria-label="A row for each {layout.item}">
    <thead>
      <tr>
        {#each columns as { key, label, kind, unit } (key)}
          <th scope="col" class={kind}>{label}{unit ? ` (${unit})` : ""}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rowsIn(page) as row (row)}
        {@const job = jobs.find(({ end }) => row < end)}
        <tr class:first={job?.first === row} class:selected={row >= selected.first && row < selected.end}>
          {#each columns as { key, label, kind, fallback }, at (key)}
            {@const isFaulty = isAt(fault?.cell, row, key)}
            <td class={kind} style:min-width={widths[at]}>
              {#if key !== "double" || row + 1 < rows.length}
                <input
                  type={kind === "flag" ? "checkbox" : "text"}
                  inputmode={kind === "number" && key !== "allowance" && !isChoice(row, key) ? "decimal" : undefined}
                  list={kind === "place" && suggests ? "places" : undefined}
                  autocomplete="off"
                  autocapitalize="off"
                  spellcheck="false"
                  enterkeyhint="next"
                  data-cell="{row} {at}"
                  aria-label="{label}, row {row + 1}"
                  aria-invalid={isFaulty}
                  aria-describedby={isFaulty ? "editor-fault" : undefined}
                  placeholder={key === "name" && job && row === page.first ? rows[job.first].name : fallback}
                  value={rows[row][key] ?? ""}
                  checked={kind === "flag" && !!rows[row][key]}
                  onfocus={() => enter(row, key)}
                  onpointerdown={() => (tabbedFrom = null)}
                  oninput={({ currentTarget: { checked, value } }) =>
                    editor.type({ sheet, row, key }, kind !== "flag" ? value : checked ? "yes" : "")}
                  {onkeydown}
                  {onpaste}
                />
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if suggests}
  <datalist id="places">
    {#each suggestions() as name (name)}<option value={name}></option>{/each}
  </datalist>
{/if}

<style>
  .scroller {
    flex: 1 1 0;
    overflow: auto;
    border-top: 1px solid var(--border);
    scroll-padding: 3rem 0 0 6.5rem;
    scrollbar-width: thin;
  }

  table {
    font-size: inherit;
  }

  th {
    position: sticky;
    z-index: 1;
    top: 0;
    padding: 0.375rem 0.5rem;
    background: var(--sunken);
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 600;
    line-height: 1.15;
    text-align: left;
  }

  td {
    padding: 0;
    border-bottom: 1px solid var(--border);
  }

  td + td {
    border-left: 1px solid var(--border);
  }

  tr:has(+ .first) td {
    border-bottom-color: var(--control-border);
  }

  tr {
    background: var(--surface);
  }

  .selected {
    background: linear-gradient(var(--accent-soft), var(--accent-soft)) var(--surface);
  }

  /* A row's name stays in view while a wide sheet scrolls. */
  .name {
    position: sticky;
    left: 0;
    box-shadow: 1px 0 var(--border);
  }

  th.name {
    z-index: 2;
  }

  input {
    display: block;
    min-height: calc(var(--control-height) - 0.375rem);
    padding-block: 0;
    border: 0;
    border-radius: 0;
    background: none;
    outline-offset: -2px;
    text-align: inherit;
    text-overflow: ellipsis;
  }

  /* Its arrow would take a third of the cell. */
  input::-webkit-calendar-picker-indicator {
    display: none !important;
  }

  input::placeholder {
    color: var(--muted);
    font-weight: 400;
  }

  .text input::placeholder {
    font-style: italic;
  }

  input[aria-invalid="true"] {
    outline-color: var(--late);
    background: var(--late-soft);
    box-shadow: inset 0 0 0 2px var(--late);
  }

  .name,
  .place {
    min-width: 6.25rem;
  }

  td.name {
    background: inherit;
    background-clip: padding-box;
    font-weight: 600;
  }

  .number,
  .time {
    width: 4.5rem;
    min-width: 3.75rem;
    text-align: right;
  }

  .time {
    width: 5.25rem;
    min-width: 5.25rem;
  }

  .flag {
    width: 4.25rem;
    text-align: center;
  }

  .flag input {
    width: 1.125rem;
    min-height: 1.5rem;
    margin: auto;
    outline-offset: 2px;
  }
</style>
