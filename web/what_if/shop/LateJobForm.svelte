<script lang="ts">
  import { rounded } from "../../../bindings/output/wording/format.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import { machineNameOf } from "../../../bindings/output/choices.ts";
  import { baseJobOf } from "../variation.ts";
  import { filled, lengthExample, readLength, readMoment, type FormProps } from "../form.ts";
  import Form from "../Form.svelte";

  const { engine, instance, schedule, variation, example, make, followed }: FormProps & { followed: number | null } =
    $props();

  /** By job, its first operation that has not begun, if there is one. */
  const nextOperations = $derived(
    instance.jobs.map(({ firstOperation, operationCount }) => {
      const starts = instance.operations.start?.subarray(firstOperation, firstOperation + operationCount);
      const step = starts?.indexOf(Infinity) ?? 0;
      return step < 0 ? undefined : firstOperation + step;
    }),
  );
  const open = $derived([...instance.jobs.keys()].filter((job) => nextOperations[job] !== undefined));

  let chosen = $state(0);
  $effect(() => void (followed !== null && (chosen = followed)));
  const job = $derived(open.includes(chosen) ? chosen : open[0]);
  const next = $derived(nextOperations[job]);

  let length = $state("");
  let moment = $state("");

  async function hold(operation: number): Promise<void> {
    const time = moment.trim()
      ? await readMoment(engine, instance, moment)
      : schedule.starts[operation] + (await readLength(engine, instance, filled(length, "Say how late it is.")));
    await make({ kind: "hold", job: baseJobOf(variation, job), time: rounded(time) });
    length = moment = "";
  }
</script>

{#if next === undefined}
  <p class="note">Every job has begun its last operation.</p>
{:else}
  <Form action="Hold the job" onsubmit={() => hold(next)}>
    <select aria-label="Job" bind:value={() => job, (one) => (chosen = one)}>
      {#each open as one (one)}<option value={one}>{instance.jobs[one].name}</option>{/each}
    </select>
    <p class="note">
      Next: {machineNameOf(instance, schedule, next)} at {vocabularyOf(instance).time(schedule.starts[next])}
    </p>
    <label>
      Late by <input bind:value={length} placeholder={lengthExample(instance)} oninput={() => (moment = "")} />
    </label>
    <label>or until <input bind:value={moment} placeholder={example} oninput={() => (length = "")} /></label>
  </Form>
{/if}
