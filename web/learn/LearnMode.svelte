<script lang="ts">
  import type { Instance, Objective } from "../../bindings/api/types.ts";
  import type { ModeProps } from "../state/mode.ts";

  const { instance }: ModeProps & { instance: Instance; objective: Objective } = $props();
</script>

<section aria-label="Learn">
  <h2>{instance.name}</h2>
</section>
