<script lang="ts">
  const { label, text, isAdvised = true }: { label: string; text: string; isAdvised?: boolean } = $props();
  const id = $props.id();

  let field: HTMLInputElement;
  let feedback = $state<{ about: string; message: string } | null>(null);

  function selectAll(): void {
    field.select();
    field.scrollTo(0, 0);
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      feedback = { about: text, message: "Copied." };
    } catch {
      // A page served over plain HTTP, as in a classroom, has no clipboard.
      selectAll();
      feedback = { about: text, message: "It is selected: copy it with your keyboard or menu." };
    }
  }
</script>

<div class="field">
  <div class="row">
    <label for={id}>{label}</label>
    <p role="status">{feedback?.about === text ? feedback.message : ""}</p>
  </div>
  <div class="row">
    <input {id} readonly value={text} bind:this={field} onfocus={selectAll} />
    <button class:primary={isAdvised} onclick={copy}>Copy</button>
  </div>
</div>

<style>
  .row {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
  }

  button {
    flex: none;
  }
</style>
