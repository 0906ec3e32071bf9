<script lang="ts">
  import { tick, untrack } from "svelte";
  import type { Instance } from "../../bindings/api/types.ts";
  import { undoDirection } from "../app/browser/keyboard.ts";
  import Tabs from "../app/controls/Tabs.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import type { Editor, Tab } from "./editor.ts";
  import EditorStatus from "./EditorStatus.svelte";
  import GridPane from "./grid/GridPane.svelte";
  import CalendarPane from "./shop/CalendarPane.svelte";
  import type { Editing } from "./state.ts";
  import TextPane from "./TextPane.svelte";

  interface Props {
    editor: Editor;
    workbench: Workbench;
    editing: Editing;
    instance: Instance;
    onclose: () => void;
  }
  const { editor, workbench, editing, instance, onclose }: Props = $props();

  const { draft, cursor, fault, canUndo, canRedo } = $derived($editor);
  const tab = $derived(draft.form === "text" ? "text" : cursor.sheet);
  const isLine = $derived(instance.line?.inferred === false);
  const hasSetups = $derived(draft.form === "grid" ? draft.setups : instance.machines.some(({ setups }) => setups));
  const hasCalendar = $derived(
    draft.form === "grid"
      ? draft.calendar
      : !isLine && (instance.clock ?? (instance.now !== undefined || instance.machines.some(({ hours }) => hours))),
  );
  const tabs: Partial<Record<Tab, string>> = $derived({
    jobs: isLine ? "Trains" : "Jobs",
    places: isLine ? "Stations" : "Machines",
    ...(hasSetups && { setups: "Setups" }),
    ...(hasCalendar && { calendar: "Calendar" }),
    text: "Text",
  });

  let pane = $state<{ focus(): void; showFault?(): void }>();

  $effect(() => void (instance && untrack(() => editor.follow(instance))));
  $effect(() => {
    // A phone's keyboard would cover what the user came to look at.
    if (editing.isNew || matchMedia("(pointer: fine)").matches) void tick().then(() => pane?.focus());
  });

  async function close(): Promise<void> {
    const knewFault = fault !== null;
    await editor.settled();
    // An error that has only now been found is shown first.
    if (knewFault || !editor.state.fault) onclose();
  }

  async function open(chosen: Tab): Promise<void> {
    await editor.showTab(chosen);
    await tick();
    pane?.focus();
  }

  async function showFault(): Promise<void> {
    if (!fault?.cell) return pane?.showFault?.();
    editor.moveTo(fault.cell);
    await tick();
    pane?.focus();
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const direction = undoDirection(event);
    if (!direction) return;
    event.preventDefault();
    editor.step(direction);
    await tick();
    pane?.focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (The shortcuts come from the controls inside.) -->
<section class="no-print" aria-label="Editor" {onkeydown}>
  <div class="head" class:crowded={hasSetups || hasCalendar}>
    <h2 class:visually-hidden={draft.form === "grid"}>{instance.name}</h2>
    {#if draft.form === "grid"}
      <input aria-label="Name" value={draft.name} oninput={(event) => editor.rename(event.currentTarget.value)} />
    {/if}
    <button class="primary" onclick={close}>Done</button>
    <div class="tabs">
      <Tabs label="Form" panel="editor" {tabs} chosen={tab} onchoose={(chosen) => editor.showTab(chosen)} />
    </div>
    <div role="group" aria-label="Your edits">
      <button class="quiet" aria-disabled={!canUndo} onclick={() => editor.step(-1)}>Undo</button>
      <button class="quiet" aria-disabled={!canRedo} onclick={() => editor.step(1)}>Redo</button>
    </div>
  </div>
  <div class="pane" id="editor" role="tabpanel" aria-labelledby="editor-{tab}">
    {#if draft.form === "grid" && tab === "calendar"}
      <CalendarPane bind:this={pane} {editor} {draft} />
    {:else if draft.form === "grid"}
      <GridPane bind:this={pane} {editor} {draft} onopen={open} />
    {:else}
      <TextPane bind:this={pane} text={draft.text} {fault} oninput={(text) => editor.typeText(text)} />
    {/if}
  </div>
  <EditorStatus {editor} notices={$workbench.draft ? ($workbench.work?.notices ?? []) : []} onshow={showFault} />
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    grid-area: side;
    min-height: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    --tab-padding: 0.5rem;
  }

  .head {
    display: grid;
    grid-template: "name name done" "tabs steps steps" / minmax(0, 1fr) auto auto;
    align-items: center;
    padding: 0.5rem 0.5rem 0;
    border-bottom: 1px solid var(--border);
  }

  /* More tabs need the whole row. */
  .crowded {
    grid-template-areas: "name steps done" "tabs tabs tabs";
  }

  .primary {
    grid-area: done;
    margin-left: 0.5rem;
  }

  .tabs {
    grid-area: tabs;
  }

  h2,
  input {
    grid-area: name;
    padding: 0 0.5rem;
    overflow: hidden;
    font-size: 1.125rem;
    font-weight: 700;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  input {
    border-color: var(--border);
  }

  [role="group"] {
    display: flex;
    grid-area: steps;
  }

  .quiet {
    padding: 0 0.5rem;
  }

  .pane {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }

  /* The chart begins within the first screen. */
  @media (max-width: 49.99rem) {
    .pane {
      height: max(16rem, 46svh);
    }
  }
</style>
