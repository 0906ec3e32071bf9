<script lang="ts">
  import { vocabularyOf } from "../../bindings/chart/vocabulary.ts";
  import { hasDueDates } from "../state/state.ts";
  import { lateJobsOf, objectiveName, qualityOf } from "../state/wording.ts";
  import type { Workbench } from "../state/workbench.ts";

  const { workbench }: { workbench: Workbench } = $props();

  // Only the start and the end of a run are spoken: each improvement would be ten announcements a second.
  const text = $derived.by(() => {
    const { work, shown, progress, mode } = $workbench;
    if (mode !== "solve") return "";
    if (progress) return "Solving.";
    if (!work || !shown) return "";
    const { instance } = work;
    const { schedule } = shown;
    const sentences = [
      instance.name,
      `${objectiveName(instance, schedule.objective)} ${vocabularyOf(instance).total(schedule.value)}`,
      hasDueDates(instance) && lateJobsOf(instance, schedule),
      qualityOf(instance, schedule),
    ];
    return `${sentences.filter(Boolean).join(". ")}.`;
  });
</script>

<p class="visually-hidden" role="status" data-testid="announcement">{text}</p>
