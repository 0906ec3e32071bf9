<script lang="ts">
  import { jobColor } from "../../bindings/chart/colors.ts";

  const { job }: { job: number } = $props();
</script>

<span style:background={jobColor(job)}></span>

<style>
  span {
    flex: none;
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 3px;
    forced-color-adjust: none;
  }
</style>
