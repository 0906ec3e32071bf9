<script lang="ts">
  import { filesSource, type Source } from "./sources.ts";

  const { onopen }: { onopen: (source: Source) => void } = $props();

  let input: HTMLInputElement;

  export function choose(): void {
    input.click();
  }

  function pick(): void {
    const files = [...(input.files ?? [])];
    if (files.length > 0) onopen(filesSource(files));
    // Else the same file, once corrected, could not be chosen again.
    input.value = "";
  }
</script>

<input type="file" multiple hidden bind:this={input} onchange={pick} />
