<script lang="ts">
  import type { ModeProps } from "../state/mode.ts";

  const { display }: ModeProps = $props();
</script>

<section class={display} aria-label="Lab">
  <h2>Test the paper's claims</h2>
</section>
