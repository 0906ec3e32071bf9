<script lang="ts">
  import { untrack } from "svelte";
  import type { Instance } from "../../bindings/api/types.ts";
  import type { Workbench } from "../app/workbench.ts";
  import { Editor } from "./editor.ts";
  import EditorView from "./EditorView.svelte";
  import type { Editing } from "./state.ts";

  interface Props {
    workbench: Workbench;
    editing: Editing;
    instance: Instance;
    onclose: () => void;
  }
  const { workbench, editing, instance, onclose }: Props = $props();

  const opening = untrack(() => Editor.of(workbench, editing, instance));
</script>

{#await opening then editor}
  <EditorView {editor} {workbench} {editing} {instance} {onclose} />
{:catch error}
  <p role="alert">
    The editor could not open. {error instanceof Error ? error.message : ""}
    <button onclick={onclose}>Close</button>
  </p>
{/await}

<style>
  p {
    grid-area: side;
  }
</style>
