<!-- Solve's time-distance view: the diagram with its map, between its key and its clock. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Instance, Schedule } from "../../../bindings/api/types.ts";
  import { horizonOf } from "../../../bindings/output/chart/horizon.ts";
  import { createLineScene, roundTime } from "../../../bindings/output/chart/line/scene.ts";
  import { explanationMarks } from "../../../bindings/output/chart/marks.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import type { Camera } from "../../chart/camera.ts";
  import { isOnPaper } from "../../solve/runs.ts";
  import { delayOf } from "../../what_if/changes.ts";
  import { baseJobOf } from "../../what_if/variation.ts";
  import Diagram from "./Diagram.svelte";
  import { DiagramController } from "./diagram_controller.ts";
  import DiagramKey from "./DiagramKey.svelte";
  import PhaseSwitch from "./PhaseSwitch.svelte";
  import { openingTime, Playback } from "./playback.ts";
  import TimeRuler from "./TimeRuler.svelte";
  import TimeSlider from "./TimeSlider.svelte";
  import TrackSwitches from "./TrackSwitches.svelte";
  import { TrainMover } from "./train_mover.ts";

  interface Props {
    workbench: Workbench;
    camera: Camera;
    instance: Instance;
    schedule: Schedule;
  }
  const { workbench, camera, instance, schedule: latest }: Props = $props();
  const { followed, answer, phase, selectedSection, whatIf, challenge, display, traffic: known } = $derived($workbench);

  // During a search, the schedule whose meets are known is a moment old. Drawing that one keeps them from flickering.
  const schedule = $derived(known?.schedule ?? latest);
  const traffic = $derived(known?.traffic ?? null);
  const scene = $derived(createLineScene(instance, schedule, traffic, phase));
  const canRun = $derived(schedule.runnable !== false);
  let showsTracks = $state(false);
  const isAfter = $derived(phase === "after");
  const marks = $derived(
    isAfter && answer?.schedule === schedule && answer.job === followed
      ? explanationMarks(instance, answer.explanation)
      : undefined,
  );

  const chart = untrack(() => new DiagramController((job) => workbench.explainer.follow(job), camera));
  const mover = new TrainMover(chart, {
    delayOf: (job) => delayOf(whatIf?.changes ?? [], baseJobOf(whatIf, job)),
    isFollowed: (job) => job === followed,
    delayBy: (job, time) => workbench.whatIf.delayBy(job, time),
  });
  const canChange = $derived(challenge === null);
  const earlier = $derived(isAfter && whatIf?.baseline.traffic ? whatIf.before : null);
  $effect(() =>
    chart.setOptions({
      selectedSection,
      earlier,
      showsTracks,
      hasHandles: canChange,
      onSelect: canChange ? (section) => workbench.whatIf.selectSection(section) : undefined,
      onSwitchTracks: canChange ? (section) => void workbench.whatIf.switchTracks(section) : undefined,
      onSwitchStation: canChange ? (station) => void workbench.whatIf.switchStation(station) : undefined,
    }),
  );

  const playback = new Playback(chart);
  const { axis } = chart;
  // Chosen once the conflicts are known, and kept through every change after that.
  const hasTraffic = $derived(traffic !== null);
  const opening = $derived.by(() => {
    void hasTraffic;
    return untrack(() =>
      openingTime(createLineScene(instance, schedule, traffic, "before"), horizonOf(instance, schedule)),
    );
  });
  const now = $derived($playback.now ?? opening);
  $effect(() => chart.setNow(now));
  $effect(() => () => playback.pause());
  const seek = (time: number): void => playback.seek(roundTime(scene, time, $axis.to - $axis.from));
</script>

<div class="top">
  <div class="phase">
    <PhaseSwitch
      {phase}
      conflictCount={traffic?.conflictCount}
      {canRun}
      onchoose={(chosen) => workbench.whatIf.showPhase(chosen)}
    />
    {#if schedule.runnable !== undefined}
      <TrackSwitches
        isOnPaper={isOnPaper($workbench.shown)}
        onmodel={canChange ? (wanted) => void workbench.solving.chooseModel(wanted) : undefined}
        {canRun}
        bind:showsTracks
      />
    {/if}
  </div>
  <div class="key">
    <DiagramKey
      {scene}
      {phase}
      {traffic}
      hasEarlier={Boolean(whatIf?.baseline.traffic)}
      showsHint={canChange && !whatIf && display === "normal"}
    />
  </div>
</div>
<Diagram {chart} {scene} {schedule} {followed} {marks} mover={canChange ? mover : null}>
  <TimeRuler axis={$axis} onseek={seek} />
</Diagram>
<TimeSlider {scene} axis={$axis} {now} {playback} onseek={seek} />

<style>
  .top {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem 1rem;
    align-items: center;
    padding: 0.5rem var(--inset) 0;
  }

  .phase {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1rem;
    align-items: center;
  }

  .key {
    flex: 1 1 16rem;
  }

  /* On a phone the diagram comes first, and its key after it. */
  @container sheet (max-width: 34rem) {
    .top {
      display: contents;
    }

    .phase {
      padding: 0.5rem var(--inset) 0;
    }

    .key {
      flex: none;
      order: 1;
      padding: 0 var(--inset) 0.625rem;
    }
  }
</style>
