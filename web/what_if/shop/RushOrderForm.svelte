<script lang="ts">
  import { workCentresOf } from "../../../bindings/api/reliefs.ts";
  import type { RushOrder } from "../../../bindings/api/types.ts";
  import CloseButton from "../../app/controls/CloseButton.svelte";
  import { baseJobOf, baseMachineOf } from "../variation.ts";
  import { filled, lengthExample, readDue, readLength, type FormProps } from "../form.ts";
  import Form from "../Form.svelte";
  import MachineChoice from "./MachineChoice.svelte";

  const OWN_ROUTE = -1;

  const { engine, instance, variation, example, make }: FormProps = $props();
  const centres = $derived(workCentresOf(instance).map(([first]) => first));
  const names = $derived(new Set(instance.jobs.map(({ name }) => name)));
  const usualName = $derived.by(() => {
    let number = 1;
    while (names.has(`Rush ${number}`)) number++;
    return `Rush ${number}`;
  });

  let name = $state("");
  let model = $state(0);
  let steps = $state([{ machine: 0, duration: "" }]);
  let due = $state("");
  // It is at least as urgent as any other.
  let weight = $derived(instance.jobs.reduce((most, job) => Math.max(most, job.weight), 1));
  $effect(() => void (model < instance.jobs.length || (model = 0)));

  async function readRoute(): Promise<Pick<RushOrder, "like" | "steps">> {
    if (model !== OWN_ROUTE) return { like: baseJobOf(variation, model) };
    const read = [];
    for (const [at, { machine, duration }] of steps.entries()) {
      const length = await readLength(engine, instance, filled(duration, `Say how long step ${at + 1} takes.`));
      read.push({ machine: baseMachineOf(variation, machine), duration: length });
    }
    return { steps: read };
  }

  async function add(): Promise<void> {
    if (names.has(name.trim())) throw new Error(`There is a job "${name.trim()}" already.`);
    await make({
      kind: "rush",
      name: name.trim() || usualName,
      release: instance.now,
      due: due.trim() ? await readDue(engine, instance, due) : undefined,
      weight,
      ...(await readRoute()),
    });
    name = due = "";
  }
</script>

<Form action="Add the order" onsubmit={add}>
  <label>Name <input bind:value={name} placeholder={usualName} /></label>
  <label>
    Route
    <select aria-label="Route" bind:value={model}>
      <option value={OWN_ROUTE}>Step by step…</option>
      {#each instance.jobs as job, index (index)}<option value={index}>Like {job.name}</option>{/each}
    </select>
  </label>
  {#if model === OWN_ROUTE}
    {#each steps as step, at (step)}
      <div class="step">
        <MachineChoice
          label="Machine of step {at + 1}"
          {instance}
          among={centres}
          areCentres
          bind:machine={step.machine}
        />
        <input
          aria-label="Duration of step {at + 1}"
          placeholder={lengthExample(instance) || "time"}
          bind:value={step.duration}
        />
        {#if steps.length > 1}<CloseButton label="Remove step {at + 1}" onclick={() => steps.splice(at, 1)} />{/if}
      </div>
    {/each}
    <button type="button" class="link" onclick={() => steps.push({ machine: centres[0], duration: "" })}>
      Add a step
    </button>
  {/if}
  <label>Due <input bind:value={due} placeholder={example} /></label>
  <label>Weight <input type="number" inputmode="decimal" min="0" step="any" required bind:value={weight} /></label>
</Form>

<style>
  .step {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr) 4.5rem;
    gap: 0.25rem;
    align-items: center;
    font-size: var(--small);
  }

  .link {
    justify-self: start;
  }
</style>
