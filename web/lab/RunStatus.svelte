<script lang="ts">
  import { matchOf } from "../../bindings/output/experiment/claims.ts";
  import type { ClaimReport } from "../../bindings/output/experiment/report.ts";
  import { trialCount } from "../../bindings/output/experiment/run.ts";
  import { DEFAULT_SETUP } from "../../bindings/output/experiment/setup.ts";
  import { describeSetup, labelOf } from "../../bindings/output/experiment/wording.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import { isCurrent, type Lab } from "./lab.ts";

  const { lab, claims, onchange }: { lab: Lab; claims: readonly ClaimReport[]; onchange: () => void } = $props();
  const { experiment, setup } = $derived($lab);

  const text = $derived.by(() => {
    if (!setup && experiment?.status !== "running") return "Something in the set-up is not right.";
    if (!experiment)
      return `The paper behind SRT makes three claims. Test them on ${describeSetup(setup ?? DEFAULT_SETUP)}.`;
    const { status, trials } = experiment;
    const count = `${trials.length} of ${counted(trialCount(experiment.setup), "instance")}`;
    if (status === "running") return trials.length === 0 ? "Warming up…" : `Solved ${count}…`;
    const outcome = status === "stopped" ? `Stopped after ${count}.` : `Solved ${describeSetup(experiment.setup)}.`;
    return isCurrent($lab) ? outcome : `${outcome} The set-up has changed since.`;
  });
  const announcement = $derived.by(() => {
    if (!experiment) return "";
    if (experiment.status === "running") return "The experiment is running.";
    return claims.map(({ verdict }, index) => `Claim ${index + 1} is ${verdict}.`).join(" ");
  });

  function chooseRival(name: string): void {
    lab.chooseRival(name);
    onchange();
  }
</script>

<div class="status">
  <p class="note" data-testid="lab-status">{text}</p>
  {#if experiment?.status === "running"}
    <progress aria-label="Instances solved" value={experiment.trials.length} max={trialCount(experiment.setup)}>
    </progress>
  {:else if experiment && experiment.setup.algorithms.length > 2}
    {@const { subject, rival } = matchOf(experiment.setup.algorithms)}
    <label>
      Compare with
      <select value={rival} onchange={(event) => chooseRival(event.currentTarget.value)}>
        {#each lab.algorithms as { name } (name)}
          {#if name !== subject && experiment.setup.algorithms.includes(name)}
            <option value={name}>{labelOf(lab.algorithms, name)}</option>
          {/if}
        {/each}
      </select>
    </label>
  {/if}
  {#if experiment?.failure}<p class="late" role="alert">{experiment.failure}</p>{/if}
  <p class="visually-hidden" role="status">{announcement}</p>
</div>

<style>
  .status {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1rem;
    align-items: center;
  }

  progress {
    flex: 1;
    max-width: 16rem;
    min-width: 4rem;
    order: -1;
    height: 1rem;
    accent-color: var(--accent);
  }

  label {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    min-width: 0;
    font-size: var(--small);
    white-space: nowrap;
  }
</style>
