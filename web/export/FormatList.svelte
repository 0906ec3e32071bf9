<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Format, Subject } from "../../bindings/output/export/formats.ts";
  import ExportRow from "./ExportRow.svelte";
  import { actionsOf, offeredFormats } from "./files.ts";

  interface Props {
    heading: string;
    holds: Format["holds"];
    subject: Subject;
    /** Stands beside the heading. */
    children?: Snippet;
  }
  const { heading, holds, subject, children }: Props = $props();
  const formats = $derived(offeredFormats(subject, holds));
</script>

{#if formats.length > 0}
  <div>
    <div class="heading">
      <h3>{heading}</h3>
      {@render children?.()}
    </div>
    <ul>
      {#each formats as format (format)}
        <li>
          <ExportRow title={format.title} actions={actionsOf(format, subject)}>
            <p>{format.title}</p>
            <p class="note">{format.summary}</p>
          </ExportRow>
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-bottom: 0.375rem;
  }

  li {
    padding: 0.375rem 0;
    border-top: 1px solid var(--border);
    line-height: 1.3;
  }
</style>
