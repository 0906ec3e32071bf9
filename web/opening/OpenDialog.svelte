<script lang="ts">
  import Dialog from "../app/controls/Dialog.svelte";
  import Unavailable from "../app/controls/Unavailable.svelte";
  import type { Workbench } from "../app/workbench.ts";
  import { pastedSource } from "../sharing/links/link_sources.ts";
  import RecentList from "./RecentList.svelte";
  import type { Source, StarterKind } from "./sources.ts";

  const SAMPLE = "Chair: Saw 4, Lathe 2; due 9\nTable: Lathe 5, Saw 3; due 8";

  interface Props {
    workbench: Workbench;
    isOpen: boolean;
    onopen: (source: Source) => void;
    onpick: () => void;
    ongenerate: () => void;
    onclose: () => void;
  }
  const { workbench, isOpen, onopen, onpick, ongenerate, onclose }: Props = $props();

  let text = $state("");
  let template = $state.raw<Promise<void>>();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onopen(pastedSource(text));
  }

  function startNew(kind: StarterKind): void {
    onclose();
    void workbench.navigation.startNew(kind);
  }
</script>

<Dialog title="Open an instance" {isOpen} {onclose}>
  <div class="file">
    <button class="primary" onclick={onpick}>Choose a file</button>
    <p>Excel or CSV tables, timetables, GTFS feeds, DISPLIB problems, benchmark files or JSON, also zipped.</p>
    <p class="note">Or drop files anywhere on the page. They stay on your device.</p>
    <button
      class="link"
      onclick={() => (template = import("./template.ts").then((module) => module.downloadTemplate()))}
    >
      Download a workbook to fill in
    </button>
    {#await template catch}<Unavailable />{/await}
  </div>
  <div class="fresh" role="group" aria-label="Start afresh">
    <button onclick={() => startNew("shop")}>New shop</button>
    <button onclick={() => startNew("railway")}>New railway</button>
    <button aria-haspopup="dialog" onclick={ongenerate}>Generate</button>
  </div>
  <form onsubmit={submit}>
    <div class="field">
      <label for="pasted">Or paste spreadsheet cells, text or a Duetime link</label>
      <textarea
        id="pasted"
        rows="3"
        required
        spellcheck="false"
        autocapitalize="off"
        placeholder={SAMPLE}
        bind:value={text}></textarea>
    </div>
    <button>Open the text</button>
  </form>
  {#if isOpen}<RecentList recents={workbench.recents} {onopen} />{/if}
</Dialog>

<style>
  .file {
    display: grid;
    gap: 0.5rem;
    justify-items: center;
    padding: 1rem;
    border: 1px dashed var(--control-border);
    border-radius: var(--radius);
    text-align: center;
    text-wrap: balance;
  }

  .file p:not(.note) {
    font-size: var(--small);
  }

  .fresh {
    display: flex;
    gap: 0.5rem;
  }

  .fresh button {
    flex: auto;
    padding-inline: 0;
  }

  form {
    display: grid;
    gap: 0.5rem;
  }

  form button {
    justify-self: end;
  }

  textarea {
    font-family: ui-monospace, Menlo, Consolas, monospace;
    resize: vertical;
  }
</style>
