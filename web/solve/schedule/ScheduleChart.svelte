<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { circuitMarks, deadlockMarks, explanationMarks } from "../../../bindings/output/chart/marks.ts";
  import type { Grouping } from "../../../bindings/output/chart/scene.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import type { GanttController } from "../../chart/gantt_controller.ts";
  import GanttChart from "../../chart/GanttChart.svelte";
  import { statusOf } from "../../classroom/hand/wording.ts";

  interface Props {
    workbench: Workbench;
    chart: GanttController;
    instance: Instance;
    /** As it is without the move under way. */
    schedule: Schedule;
    grouping: Grouping;
  }
  const { workbench, chart, instance, schedule, grouping }: Props = $props();
  const { followed, move, answer, folds } = $derived($workbench);

  const preview = $derived(move?.result?.schedule);
  const circuit = $derived(move?.result?.circuit);
  const marks = $derived.by(() => {
    if (move?.result?.deadlock) return deadlockMarks(instance, move.result.deadlock);
    if (circuit) return circuitMarks(instance, circuit);
    const isCurrent = !move && answer?.schedule === schedule && answer.job === followed;
    return isCurrent ? explanationMarks(instance, answer.explanation) : undefined;
  });

  const status = $derived(move?.isHeld ? statusOf(instance, schedule, move) : undefined);
</script>

<GanttChart
  {chart}
  {instance}
  schedule={preview ?? schedule}
  {grouping}
  {folds}
  followed={move ? null : followed}
  {marks}
  moveTarget={workbench.hand}
  moveStatus={status}
/>
