<script lang="ts">
  import type { Instance, Schedule } from "../../bindings/api/types.ts";
  import type { Horizon } from "../../bindings/output/chart/horizon.ts";
  import type { Marks } from "../../bindings/output/chart/marks.ts";
  import type { Grouping } from "../../bindings/output/chart/scene.ts";
  import { vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
  import type { MoveStatus } from "./attach_mover.ts";
  import { BarMover, type MoveTarget } from "./bar_mover.ts";
  import ChartCanvas from "./ChartCanvas.svelte";
  import { detailsOf } from "./details.ts";
  import type { GanttController } from "./gantt_controller.ts";

  interface Props {
    chart: GanttController;
    instance: Instance;
    schedule: Schedule;
    grouping: Grouping;
    folds: boolean | null;
    followed: number | null;
    marks?: Marks;
    /** For charts on one time axis, which also need a name each. */
    horizon?: Horizon;
    name?: string;
    /** With it, bars can be moved. */
    moveTarget?: MoveTarget;
    moveStatus?: MoveStatus;
  }
  const { chart, instance, schedule, grouping, folds, followed, marks, horizon, name, moveTarget, moveStatus }: Props =
    $props();
  const words = $derived(vocabularyOf(instance));
  const mover = $derived(moveTarget && grouping === "machine" ? new BarMover(chart, moveTarget) : null);

  $effect(() => chart.show(instance, schedule, grouping, folds, horizon));
</script>

<ChartCanvas
  {chart}
  {instance}
  label="{name ? `${name}: ` : ''}Gantt chart by {words[grouping]}"
  keys="Arrows walk{mover ? ', M moves' : ''}"
  rowCount={(grouping === "job" ? instance.jobs : instance.machines).length}
  {followed}
  {marks}
  describe={(operation) => detailsOf(instance, schedule, operation)}
  {mover}
  {moveStatus}
/>
