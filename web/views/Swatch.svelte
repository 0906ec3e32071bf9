<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import { colorOf, jobColor } from "../../bindings/chart/colors.ts";

  const { instance, job }: { instance?: Instance; job: number } = $props();
</script>

<span style:background={instance ? colorOf(instance, job) : jobColor(job)}></span>

<style>
  span {
    flex: none;
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 3px;
    forced-color-adjust: none;
  }
</style>
