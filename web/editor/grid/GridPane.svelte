<script lang="ts">
  import { tick } from "svelte";
  import type { Cell, GridDraft } from "../draft.ts";
  import type { Editor } from "../editor.ts";
  import { layoutOf } from "./columns.ts";
  import Grid from "./Grid.svelte";
  import type { GridEdit } from "./grid_edits.ts";
  import Pager from "./Pager.svelte";
  import RowCommands from "./RowCommands.svelte";

  const PAGE_ROWS = 100;

  const { editor, draft }: { editor: Editor; draft: GridDraft } = $props();
  const { cursor, fault } = $derived($editor);
  const { sheet } = $derived(cursor);
  const rows = $derived(draft[sheet]);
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

  export function showFault(): void {
    if (fault?.cell) editor.moveTo(fault.cell);
    void tick().then(focus);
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
    <Pager {rows} {page} noun={layout.group ?? layout.item} ongo={(row) => goTo({ sheet, row, key: "name" })} />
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
