<script lang="ts">
  import type { GenerateOptions } from "../../bindings/api/types.ts";
  import Dialog from "../app/controls/Dialog.svelte";

  const KINDS = {
    shop: {
      label: "Job shop",
      summary: "Each job visits every machine once, in an order of its own.",
      jobs: "Jobs",
      machines: "Machines",
      dueFactor: 1.3,
    },
    line: {
      label: "Single-track line",
      summary: "Trains run both ways along one track, and can pass only between its sections.",
      jobs: "Trains",
      machines: "Sections",
      dueFactor: 1.05,
    },
    timetable: {
      label: "Railway timetable",
      summary: "Expresses, stopping trains and freight on a line with named stations, by the clock.",
      jobs: "Trains",
      machines: "Sections",
      dueFactor: undefined,
    },
  };

  interface Props {
    isOpen: boolean;
    ongenerate: (options: GenerateOptions) => void;
    onclose: () => void;
  }
  const { isOpen, ongenerate, onclose }: Props = $props();

  let kind = $state<GenerateOptions["kind"]>("shop");
  let jobs = $state(10);
  let machines = $state(10);
  let seed = $state(1);
  let hours = $state<number | null>(null);
  let doublePercent = $state(20);
  let dueFactor = $derived(KINDS[kind].dueFactor);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const traffic = { hours: hours ?? undefined, doubleShare: doublePercent / 100 };
    ongenerate({ kind, jobs, machines, seed, ...(kind === "timetable" ? traffic : { dueFactor }) });
  }
</script>

<Dialog title="Generate a random instance" {isOpen} {onclose}>
  <form onsubmit={submit}>
    <div class="field whole">
      <label for="kind">Kind</label>
      <select id="kind" aria-describedby="kind-summary" bind:value={kind}>
        {#each Object.entries(KINDS) as [name, { label }] (name)}<option value={name}>{label}</option>{/each}
      </select>
      <p class="note" id="kind-summary">{KINDS[kind].summary}</p>
    </div>
    <label class="field">
      <span>{KINDS[kind].jobs}</span>
      <input type="number" min="1" required bind:value={jobs} />
    </label>
    <label class="field">
      <span>{KINDS[kind].machines}</span>
      <input type="number" min="1" required bind:value={machines} />
    </label>
    {#if kind === "timetable"}
      <div class="field">
        <label for="hours">Hours of traffic</label>
        <input
          id="hours"
          type="number"
          min="0.1"
          max="1000"
          step="any"
          placeholder="Automatic"
          aria-describedby="hours-help"
          bind:value={hours}
        />
        <p class="note" id="hours-help">Trains set out over this time, from 05:00.</p>
      </div>
      <div class="field">
        <label for="double">Double track (%)</label>
        <input
          id="double"
          type="number"
          min="0"
          max="100"
          step="any"
          required
          aria-describedby="double-help"
          bind:value={doublePercent}
        />
        <p class="note" id="double-help">The share of sections with two tracks.</p>
      </div>
    {:else}
      <div class="field">
        <label for="due-factor">Due factor</label>
        <input
          id="due-factor"
          type="number"
          min="0"
          step="any"
          required
          aria-describedby="due-help"
          bind:value={dueFactor}
        />
        <p class="note" id="due-help">The time allowed, as a multiple of the time needed.</p>
      </div>
    {/if}
    <div class="field">
      <label for="seed">Seed</label>
      <input
        id="seed"
        type="number"
        min="0"
        max={2 ** 32 - 1}
        required
        aria-describedby="seed-help"
        bind:value={seed}
      />
      <p class="note" id="seed-help">The same seed gives the same instance.</p>
    </div>
    <button class="primary whole">Generate and solve</button>
  </form>
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.875rem;
  }

  .whole {
    grid-column: 1 / -1;
  }

  button {
    justify-self: end;
  }
</style>
