<script lang="ts">
  import { pastedSource } from "../state/link_sources.ts";
  import { fileSource, type Source } from "../state/sources.ts";
  import Dialog from "./Dialog.svelte";

  const SAMPLE = "2 3\n0 4  1 3  2 2\n1 2  0 5  2 3";

  const { isOpen, onopen, onclose }: { isOpen: boolean; onopen: (source: Source) => void; onclose: () => void } =
    $props();

  let picker: HTMLInputElement;
  let text = $state("");

  function pick(): void {
    const file = picker.files?.[0];
    if (file) onopen(fileSource(file));
    // Else the same file, once corrected, could not be chosen again.
    picker.value = "";
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onopen(pastedSource(text));
  }
</script>

<Dialog title="Open an instance" {isOpen} {onclose}>
  <div class="file">
    <button class="primary" onclick={() => picker.click()}>Choose a file</button>
    <p class="note">or drop one anywhere on the page. It stays on your device.</p>
    <input type="file" hidden bind:this={picker} onchange={pick} />
  </div>
  <form onsubmit={submit}>
    <div class="field">
      <label for="pasted">Or paste its text, or a Duetime link</label>
      <textarea
        id="pasted"
        rows="5"
        required
        spellcheck="false"
        autocapitalize="off"
        aria-describedby="formats"
        placeholder={SAMPLE}
        bind:value={text}></textarea>
      <p class="note" id="formats">
        A railway timetable as CSV or copied cells: rows of train, station, arrival and departure, or a column for each
        train. Also Duetime JSON, or standard job-shop text: the numbers of jobs and machines, then a line for each job
        with its pairs of machine and duration.
      </p>
    </div>
    <button>Open the text</button>
  </form>
</Dialog>

<style>
  .file {
    display: grid;
    gap: 0.5rem;
    justify-items: center;
    padding: 1.5rem 1rem;
    border: 1px dashed var(--control-border);
    border-radius: var(--radius);
    text-align: center;
  }

  form {
    display: grid;
    gap: 0.75rem;
  }

  form button {
    justify-self: end;
  }

  textarea {
    font-family: ui-monospace, Menlo, Consolas, monospace;
    resize: vertical;
  }
</style>
