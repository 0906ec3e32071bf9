<!-- Dates without working hours give a plan that runs through nights and weekends. -->
<script lang="ts">
  import type { Workbench } from "../app/workbench.ts";
  import { hoursSource } from "./sources.ts";
  import type { Work } from "./state.ts";

  const { workbench, work }: { workbench: Workbench; work: Work } = $props();

  /** Where durations count days, a day's work must still fit into one. */
  let hours = $derived(work.instance.clock?.unit === "day" ? "Mon-Fri" : "Mon-Fri 08:00-16:00");
  let declined = $state.raw<Work>();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void workbench.navigation.open(hoursSource(work, hours));
  }
</script>

{#if declined !== work}
  <form class="no-print" aria-label="Working hours" onsubmit={submit}>
    <label for="offered-hours">The machines now work round the clock. Do they keep these hours?</label>
    <input id="offered-hours" type="text" required spellcheck="false" autocomplete="off" bind:value={hours} />
    <div>
      <button>Use these hours</button>
      <button type="button" class="link" onclick={() => (declined = work)}>No</button>
    </div>
  </form>
{/if}

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    margin-block: 0.375rem;
    padding: 0.625rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: var(--small);
  }

  div {
    display: flex;
    gap: 0.75rem;
    align-items: center;
  }

  button:not(.link) {
    flex: auto;
  }
</style>
