<script lang="ts">
  import { pastedSource } from "../sharing/links/link_sources.ts";
  import { filesSource, type Source } from "./sources.ts";

  const { onopen }: { onopen: (source: Source) => void } = $props();

  /** Entering a child comes before leaving its parent, so only a count tells when the drag has left the page. */
  let depth = $state(0);

  function hasFiles(data: DataTransfer | null): boolean {
    return data?.types.includes("Files") ?? false;
  }

  function isInField(event: Event): boolean {
    return event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
  }

  function allowDrop(event: DragEvent): void {
    if (hasFiles(event.dataTransfer)) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    depth = 0;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    onopen(filesSource(files));
  }

  function paste(event: ClipboardEvent): void {
    if (isInField(event) || !event.clipboardData) return;
    const text = event.clipboardData.getData("text/plain");
    // A file manager adds the file's name as text, and a spreadsheet adds a picture of its cells as a file.
    const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
    const source = files.length > 0 ? filesSource(files) : text.trim() && pastedSource(text);
    if (!source) return;
    event.preventDefault();
    onopen(source);
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event.dataTransfer) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={allowDrop}
  ondrop={drop}
  onpaste={paste}
/>

{#if depth > 0}
  <div class="target"><p>Drop the file to open it</p></div>
{/if}

<style>
  .target {
    position: fixed;
    z-index: 3;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: 1.5rem;
    font-weight: 600;
    inset: 0.5rem;
    opacity: 0.94;
    pointer-events: none;
  }
</style>
