<script lang="ts">
  import { commandOf, type Setup } from "../../bindings/output/experiment/setup.ts";

  const { setup }: { setup: Setup } = $props();
</script>

<details>
  <summary>How the verdicts are reached</summary>
  <div>
    <p>
      The claims are those of Sotskov, Gholami and Werner, “Heuristic Algorithms for a Job-Shop Problem with Minimizing
      Total Job Tardiness”. The paper gives no numbers for its words, so the thresholds are Duetime’s. They are the same
      for every experiment.
    </p>
    <p>
      A claim is <b>supported</b> if its whole 95% confidence interval lies in the shaded zone, <b>refuted</b> if all of
      it lies outside, and otherwise <b>undecided</b>.
    </p>
    <p>
      Every algorithm solves the same instances. The speed-up is the geometric mean of the time ratios. The growth comes
      from fitting time = c · n<sup>a</sup> · m<sup>b</sup>. The quality is the ratio of total tardiness. The lines in
      the plots join geometric means.
    </p>
    <p>
      Short runs are repeated until the clock can measure them. The times are those of Duetime’s own code on this
      device, and the authors’ program may have grown differently.
    </p>
    <p><b>Share</b> gives a link to this set-up. In a terminal, the same experiment is:</p>
    <code>{commandOf(setup)}</code>
  </div>
</details>

<style>
  summary {
    width: fit-content;
    padding: 0.25rem 0;
    font-size: var(--small);
    font-weight: 600;
    cursor: pointer;
  }

  div {
    display: grid;
    gap: 0.5rem;
    max-width: 46rem;
    padding-top: 0.25rem;
    font-size: 0.9375rem;
  }

  code {
    padding: 0.5rem 0.625rem;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: var(--small);
    overflow-wrap: anywhere;
    user-select: all;
    -webkit-user-select: all;
  }
</style>
