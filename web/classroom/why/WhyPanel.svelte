<script lang="ts">
  import type { Instance } from "../../../bindings/api/types.ts";
  import CloseButton from "../../app/controls/CloseButton.svelte";
  import Swatch from "../../chart/Swatch.svelte";
  import type { Answer } from "./state.ts";
  import { ledgerOf, pathOf, questionOf } from "./wording.ts";

  const { instance, answer, onclose }: { instance: Instance; answer: Answer; onclose: () => void } = $props();
  const { job, schedule, explanation } = $derived(answer);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section aria-labelledby="question" tabindex="0" data-testid="why">
  <div class="title">
    <h3 id="question">{questionOf(instance, schedule.tardiness, job)}</h3>
    <CloseButton label="Close the explanation" onclick={onclose} />
  </div>
  <table aria-labelledby="question">
    <tbody>
      {#each ledgerOf(instance, answer) as { text, note, amount, blocker, kind }, index (index)}
        <tr class={kind}>
          <th scope="row">
            <span class="text">
              {#if blocker !== undefined}<Swatch {instance} job={blocker} />{/if}{text}
            </span>
            {#if note}<span class="note">{note}</span>{/if}
          </th>
          <td>{amount}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <ul class="note">
    <li><span class="path"></span><span><strong>Critical path:</strong> {pathOf(instance, answer)}</span></li>
    {#if explanation.waits.length > 0}
      <li><span class="wait"><Swatch {instance} {job} /></span>{instance.jobs[job].name} is ready, and waits.</li>
    {/if}
  </ul>
</section>

<style>
  section {
    min-height: 0;
    padding: 0.25rem max(var(--inset), 0.75rem) 0.75rem;
    overflow-y: auto;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }

  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-right: -0.625rem;
  }

  h3 {
    font-size: 1rem;
  }

  /* Each row shares its width anew, so that a date in one does not squeeze the words of all. */
  tr {
    display: flex;
  }

  th {
    flex: 1;
  }

  th,
  td {
    padding: 0.1875rem 0;
    font-weight: inherit;
    text-align: left;
  }

  td {
    padding-left: 0.75rem;
    font-weight: 600;
    text-align: right;
    white-space: nowrap;
  }

  :is(.sum, .late) > * {
    border-top: 1px solid var(--control-border);
    font-weight: 600;
  }

  .text {
    display: flex;
    gap: 0.375rem;
    align-items: baseline;
  }

  th .note {
    display: block;
    padding-left: 1.125rem;
    font-size: 0.8125rem;
  }

  ul {
    display: grid;
    gap: 0.375rem;
    margin-top: 0.625rem;
  }

  li {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
  }

  .path {
    flex: none;
    width: 1.125rem;
    height: 0.75rem;
    border: 2.5px solid var(--accent);
    border-radius: 3px;
  }

  .wait {
    display: flex;
    flex: none;
    justify-content: center;
    width: 1.125rem;
    transform: scale(1.5, 0.55);
  }
</style>
