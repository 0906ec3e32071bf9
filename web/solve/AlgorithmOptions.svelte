<!-- The content of a select for algorithms. -->
<script lang="ts">
  import type { AlgorithmInfo } from "../../bindings/api/types.ts";

  const FAMILIES: Record<AlgorithmInfo["family"], string> = {
    search: "Searches",
    heuristic: "Heuristics",
    rule: "Dispatching rules",
  };

  const { algorithms }: { algorithms: readonly AlgorithmInfo[] } = $props();
</script>

{#each new Set(algorithms.map(({ family }) => family)) as family (family)}
  <optgroup label={FAMILIES[family]}>
    {#each algorithms.filter((algorithm) => algorithm.family === family) as { name, label, summary } (name)}
      <option value={name} title={summary}>{label}</option>
    {/each}
  </optgroup>
{/each}
