<script lang="ts">
  import type { Instance } from "../../bindings/api/types.ts";
  import { colorOf } from "../../bindings/output/chart/colors.ts";

  const { instance, job }: { instance: Instance; job: number } = $props();
</script>

<span style:background={colorOf(instance, job)}></span>

<style>
  span {
    flex: none;
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 3px;
    forced-color-adjust: none;
  }
</style>
