<!-- One of two runs on a common time axis. -->
<script lang="ts">
  import type { Instance, Schedule, Traffic } from "../../../bindings/api/types.ts";
  import type { Horizon } from "../../../bindings/output/chart/horizon.ts";
  import { createLineScene } from "../../../bindings/output/chart/line/scene.ts";
  import type { Marks } from "../../../bindings/output/chart/marks.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import type { Camera } from "../../chart/camera.ts";
  import Diagram from "./Diagram.svelte";
  import { DiagramController } from "./diagram_controller.ts";

  interface Props {
    workbench: Workbench;
    camera: Camera;
    instance: Instance;
    schedule: Schedule;
    followed: number | null;
    marks?: Marks;
    horizon: Horizon;
    name: string;
  }
  const { workbench, camera, instance, schedule: given, ...rest }: Props = $props();
  const schedule = $derived(given);
  const chart = $derived(new DiagramController((job) => workbench.explainer.follow(job), camera));

  let known = $state.raw<{ schedule: Schedule; traffic: Traffic } | null>(null);
  $effect(() => {
    const asked = schedule;
    const controller = new AbortController();
    workbench.engine.traffic(instance, asked, { signal: controller.signal }).then(
      (traffic) => (known = { schedule: asked, traffic }),
      // The trains are drawn all the same, without their wishes and meets.
      () => undefined,
    );
    return () => controller.abort();
  });
  const scene = $derived(createLineScene(instance, schedule, known?.schedule === schedule ? known.traffic : null));
</script>

<Diagram {chart} {scene} {schedule} {...rest} />
