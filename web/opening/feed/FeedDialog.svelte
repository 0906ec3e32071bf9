<script lang="ts">
  import Dialog from "../../app/controls/Dialog.svelte";
  import type { Workbench } from "../../app/workbench.ts";
  import FeedSteps from "./FeedSteps.svelte";
  import { FeedPicker } from "./picker.ts";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();
  const offer = $derived($workbench.feed);

  let last: FeedPicker | undefined;
  const picker = $derived.by(() => {
    if (!offer || offer === last?.offer) return offer && last;
    return (last = new FeedPicker(workbench.engine, offer, (source) => void workbench.navigation.open(source)));
  });
</script>

<Dialog title="Choose a line and a day" {isOpen} {onclose}>
  {#if picker}{#key picker}<FeedSteps {picker} {onclose} />{/key}{/if}
</Dialog>
