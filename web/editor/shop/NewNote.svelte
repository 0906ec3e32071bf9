<script lang="ts">
  const { onadd }: { onadd: (heading: string) => void } = $props();

  let heading = $state("");

  function onsubmit(event: Event): void {
    event.preventDefault();
    if (heading.trim()) onadd(heading.trim());
    heading = "";
  }
</script>

<form {onsubmit}>
  <input aria-label="Heading of a new column for notes" placeholder="New column" bind:value={heading} />
  <button>Add</button>
</form>

<style>
  form {
    display: flex;
    flex: 1 1 12rem;
    gap: 0.375rem;
    padding-block: 0.125rem;
  }
</style>
