<script lang="ts">
  import type { Verdict } from "../../bindings/output/experiment/claims.ts";
  import type { ClaimReport } from "../../bindings/output/experiment/report.ts";
  import { capitalised } from "../../bindings/output/wording/phrases.ts";
  import EvidenceGauge from "./EvidenceGauge.svelte";
  import type { Experiment } from "./lab.ts";

  const SIGNS: Record<Verdict, string> = { supported: "✓", refuted: "✕", undecided: "?" };

  interface Props {
    number: number;
    claim: ClaimReport;
    status: Experiment["status"] | undefined;
  }
  const { number, claim, status }: Props = $props();

  // A verdict that flickered during the run would invite stopping at a welcome one.
  const verdict = $derived(status === undefined || status === "running" ? null : claim.verdict);
</script>

<section aria-label="Claim {number}">
  <div class="top">
    <span class="note">Claim {number}</span>
    <p class="verdict {verdict}" data-testid="verdict">
      {#if verdict}
        <span aria-hidden="true">{SIGNS[verdict]}</span> {capitalised(verdict)}
      {:else}
        {status ? "Measuring…" : "Not tested yet"}
      {/if}
    </p>
  </div>
  <h3>{claim.statement}</h3>
  {#each claim.evidence as evidence (evidence.quantity)}<EvidenceGauge {evidence} />{/each}
  <div class="note notes">
    {#each verdict ? claim.notes : [] as note (note)}<p>{note}</p>{/each}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
    min-width: 0;
    padding: 0.75rem 0.875rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  h3 {
    font-size: 1rem;
    font-weight: 600;
    line-height: 1.3;
  }

  .verdict {
    padding: 0.125rem 0.625rem;
    border-radius: 1rem;
    background: var(--sunken);
    color: var(--muted);
    font-size: 0.9375rem;
    font-weight: 600;
  }

  .supported {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .refuted {
    background: var(--late-soft);
    color: var(--late);
  }

  .undecided {
    color: var(--text);
  }

  /* Room for the usual two lines, so that the plots stay put when the run ends. */
  .notes {
    min-height: 2.8em;
  }
</style>
