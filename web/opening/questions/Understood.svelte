<!-- The first jobs of a reading, to hold against the input. -->
<script lang="ts">
  import type { Instance, Job } from "../../../bindings/api/types.ts";
  import { capitalised, hasDueDates, isWeighted, unbroken } from "../../../bindings/output/wording/phrases.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";

  const MOST_JOBS = 5;
  const MOST_STEPS = 8;

  const { instance }: { instance: Instance } = $props();
  const words = $derived(vocabularyOf(instance));
  const facts = $derived(
    [
      {
        heading: words.release,
        isUsed: instance.jobs.some(({ release }) => release > 0),
        of: (job: Job) => words.time(job.release),
      },
      { heading: "Due", isUsed: hasDueDates(instance), of: ({ due }: Job) => (due === null ? "" : words.end(due)) },
      { heading: capitalised(words.weight), isUsed: isWeighted(instance), of: (job: Job) => words.count(job.weight) },
    ].filter(({ isUsed }) => isUsed),
  );

  function stepText(operation: number): string {
    const { options } = instance.operations;
    const { machine, duration } = options ?? instance.operations;
    const [from, to] = options ? options.first.subarray(operation, operation + 2) : [operation, operation + 1];
    const choices = Array.from(
      machine.subarray(from, to),
      (id, at) => `${instance.machines[id].name} (${unbroken(words.work(duration[from + at]))})`,
    );
    return choices.slice(0, 3).join(" or ") + (choices.length > 3 ? " or others" : "");
  }

  function routeText({ firstOperation, operationCount }: Job): string {
    const steps = Array.from({ length: Math.min(operationCount, MOST_STEPS) }, (_, at) =>
      stepText(firstOperation + at),
    );
    return [...steps, ...(operationCount > MOST_STEPS ? ["…"] : [])].join(" → ");
  }
</script>

<table aria-label="As understood">
  <thead>
    <tr>
      <th>{capitalised(words.job)}</th>
      <th>Route</th>
      {#each facts as { heading } (heading)}<th>{heading}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each instance.jobs.slice(0, MOST_JOBS) as job, index (index)}
      <tr>
        <td>{job.name}</td>
        <td class="route">{routeText(job)}</td>
        {#each facts as { heading, of } (heading)}<td>{of(job)}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
  }

  th,
  td {
    padding: 0.25rem 1.25rem 0.25rem 0;
    text-align: left;
    vertical-align: baseline;
  }

  th {
    color: var(--muted);
    font-weight: normal;
  }

  tbody tr {
    border-top: 1px solid var(--border);
  }

  th:last-child,
  td:last-child {
    padding-right: 0;
  }

  .route {
    overflow-wrap: anywhere;
  }
</style>
