<script lang="ts">
  import { tick } from "svelte";
  import { rowsOf, type Cell, type GridDraft, type SheetName } from "../draft.ts";
  import type { Editor } from "../editor.ts";
  import NewNote from "../shop/NewNote.svelte";
  import { layoutOf } from "./columns.ts";
  import Grid from "./Grid.svelte";
  import { addNoteColumn, type GridEdit } from "./grid_edits.ts";
  import Pager from "./Pager.svelte";
  import RowCommands from "./RowCommands.svelte";

  const PAGE_ROWS = 100;

  const { editor, draft, onopen }: { editor: Editor; draft: GridDraft; onopen: (sheet: SheetName) => void } = $props();
  const { cursor } = $derived($editor);
  const { sheet } = $derived(cursor);
  const rows = $derived(rowsOf(draft, sheet));
  const layout = $derived(layoutOf(draft, sheet));

  let showsAll = $state(false);
  const filled = $derived(
    layout.columns.filter(({ key, isOptional }) => !isOptional || rows.some((row) => row[key] !== undefined)),
  );
  const columns = $derived(showsAll ? layout.columns : filled);
  const first = $derived(cursor.row - (cursor.row % PAGE_ROWS));
  const page = $derived({ first, end: Math.min(rows.length, first + PAGE_ROWS) });

  let grid = $state<{ focus(): void; reveal(): void }>();

  export function focus(): void {
    grid?.focus();
  }

  function goTo(cell: Cell): void {
    editor.moveTo(cell);
    void tick().then(() => grid?.reveal());
  }

  function apply(edit: GridEdit, startsTyping: boolean): void {
    editor.apply(edit);
    void tick().then(() => (startsTyping ? focus() : grid?.reveal()));
  }
</script>

<RowCommands {layout} {cursor} onedit={apply} />
<Grid bind:this={grid} {editor} {draft} {layout} {columns} {page} />
<div>
  {#if rows.length > PAGE_ROWS}
    <Pager {rows} {page} noun={layout.group ?? layout.item} ongo={(row) => goTo({ sheet, row, key: columns[0].key })} />
  {/if}
  {#if !draft.line}
    {#if sheet === "jobs" && showsAll}
      <NewNote onadd={(heading) => apply(addNoteColumn(heading), true)} />
    {/if}
    {#if sheet === "places" && !draft.setups}
      <button class="link" onclick={() => onopen("setups")}>Add setups</button>
    {/if}
    {#if !draft.calendar && (sheet === "places" || showsAll)}
      <button class="link" onclick={() => onopen("calendar")}>Add a calendar</button>
    {/if}
  {/if}
  {#if filled.length < layout.columns.length}
    <button class="link" onclick={() => (showsAll = !showsAll)}>{showsAll ? "Fewer" : "More"} columns</button>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    align-items: center;
    justify-content: flex-end;
    padding: 0.125rem 0.75rem;
  }
</style>
