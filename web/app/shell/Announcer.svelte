<script lang="ts">
  import { latenessOf, qualityOf, totalOf } from "../../../bindings/output/wording/objectives.ts";
  import { overloadInWords } from "../../railway/wording.ts";
  import type { Workbench } from "../workbench.ts";

  const { workbench }: { workbench: Workbench } = $props();

  // Only the start and the end of a run are spoken: each improvement would be ten announcements a second.
  const text = $derived.by(() => {
    const { work, shown, progress, mode, traffic } = $workbench;
    if (mode !== "solve") return "";
    if (progress) return "Solving.";
    if (!work || !shown) return "";
    const { instance } = work;
    const { schedule } = shown;
    const overload = traffic?.traffic.overloads.at(0);
    const sentences = [
      instance.name,
      totalOf(instance, schedule),
      latenessOf(instance, schedule),
      qualityOf(instance, schedule),
      overload && instance.line && overloadInWords(instance, instance.line, overload),
    ];
    return `${sentences.filter(Boolean).join(". ")}.`;
  });
</script>

<p class="visually-hidden" role="status" data-testid="announcement">{text}</p>
