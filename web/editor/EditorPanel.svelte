<script lang="ts">
  import { tick, untrack } from "svelte";
  import type { Instance } from "../../bindings/api/types.ts";
  import { undoDirection } from "../app/browser/keyboard.ts";
  import Tabs from "../app/controls/Tabs.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import { Editor } from "./editor.ts";
  import EditorStatus from "./EditorStatus.svelte";
  import GridPane from "./grid/GridPane.svelte";
  import type { Editing } from "./state.ts";
  import TextPane from "./TextPane.svelte";

  interface Props {
    workbench: Workbench;
    editing: Editing;
    instance: Instance;
    onclose: () => void;
  }
  const { workbench, editing, instance, onclose }: Props = $props();

  const editor = untrack(() => Editor.of(workbench, editing, instance));
  const { draft, cursor, fault, canUndo, canRedo } = $derived($editor);
  const tab = $derived(draft.form === "text" ? "text" : cursor.sheet);
  const isLine = $derived(instance.line?.inferred === false);

  let pane = $state<{ focus(): void; showFault(): void }>();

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
  <div class="head">
    <h2 class:visually-hidden={draft.form === "grid"}>{instance.name}</h2>
    {#if draft.form === "grid"}
      <input aria-label="Name" value={draft.name} oninput={(event) => editor.rename(event.currentTarget.value)} />
    {/if}
    <button class="primary" onclick={close}>Done</button>
  </div>
  <div class="bar">
    <Tabs
      label="Form"
      panel="editor"
      tabs={{ jobs: isLine ? "Trains" : "Jobs", places: isLine ? "Stations" : "Machines", text: "Text" }}
      chosen={tab}
      onchoose={(chosen) => editor.showTab(chosen)}
    />
    <div role="group" aria-label="Your edits">
      <button class="quiet" aria-disabled={!canUndo} onclick={() => editor.step(-1)}>Undo</button>
      <button class="quiet" aria-disabled={!canRedo} onclick={() => editor.step(1)}>Redo</button>
    </div>
  </div>
  <div class="pane" id="editor" role="tabpanel" aria-labelledby="editor-{tab}">
    {#if draft.form === "grid"}
      <GridPane bind:this={pane} {editor} {draft} />
    {:else}
      <TextPane bind:this={pane} text={draft.text} {fault} oninput={(text) => editor.typeText(text)} />
    {/if}
  </div>
  <EditorStatus
    {editor}
    notices={$workbench.draft ? ($workbench.work?.notices ?? []) : []}
    onshow={() => pane?.showFault()}
  />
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

  .head,
  .bar {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    padding: 0 0.5rem;
  }

  .head {
    padding-top: 0.5rem;
  }

  h2,
  input {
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

  .bar {
    gap: 0;
    border-bottom: 1px solid var(--border);
  }

  [role="group"] {
    display: flex;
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
