<script lang="ts">
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { circuitMarks, explanationMarks } from "../../../bindings/output/chart/marks.ts";
  import type { Grouping } from "../../../bindings/output/chart/scene.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import type { MoveStatus } from "../../chart/ChartCanvas.svelte";
  import type { GanttController } from "../../chart/gantt_controller.ts";
  import GanttChart from "../../chart/GanttChart.svelte";
  import { changeOf } from "../../../bindings/output/wording/objectives.ts";
  import { spokenMove } from "../../classroom/hand/wording.ts";

  interface Props {
    workbench: Workbench;
    chart: GanttController;
    instance: Instance;
    /** As it is without the move under way. */
    schedule: Schedule;
    grouping: Grouping;
  }
  const { workbench, chart, instance, schedule, grouping }: Props = $props();
  const { followed, move, answer } = $derived($workbench);

  const preview = $derived(move?.result?.schedule);
  const circuit = $derived(move?.result?.circuit);
  const marks = $derived.by(() => {
    if (circuit) return circuitMarks(instance, circuit);
    const isCurrent = !move && answer?.schedule === schedule && answer.job === followed;
    return isCurrent ? explanationMarks(instance, answer.explanation) : undefined;
  });

  const status = $derived.by((): MoveStatus | undefined => {
    if (!move?.isHeld) return undefined;
    const spoken = spokenMove(instance, schedule, move);
    if (!preview) return { spoken, text: circuit ? "Circuit" : "Move it left or right", isBad: Boolean(circuit) };
    const text = changeOf(instance, schedule.objective, schedule.value, preview.value);
    return { spoken, text, isBad: preview.value > schedule.value };
  });
</script>

<GanttChart
  {chart}
  {instance}
  schedule={preview ?? schedule}
  {grouping}
  followed={move ? null : followed}
  {marks}
  moveTarget={workbench.hand}
  moveStatus={status}
/>
