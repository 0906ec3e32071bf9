<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Schedule } from "../../../bindings/api/types.ts";
  import type { Horizon } from "../../../bindings/output/chart/horizon.ts";
  import type { LineScene } from "../../../bindings/output/chart/line/scene.ts";
  import type { Marks } from "../../../bindings/output/chart/marks.ts";
  import ChartCanvas from "../../chart/ChartCanvas.svelte";
  import type { DiagramController } from "./diagram_controller.ts";
  import type { TrainMover } from "./train_mover.ts";
  import { delayInWords, runDetails } from "./wording.ts";

  /** A short line still needs height for its slopes to be read. */
  const LEAST_ROWS = 5;

  interface Props {
    chart: DiagramController;
    scene: LineScene;
    schedule: Schedule;
    followed: number | null;
    marks?: Marks;
    /** For diagrams on one time axis, which also need a name each. */
    horizon?: Horizon;
    name?: string;
    /** With it, trains can be delayed and sections selected. */
    mover?: TrainMover | null;
    children?: Snippet;
  }
  const { chart, scene, schedule, followed, marks, horizon, name, mover = null, children }: Props = $props();

  $effect(() => chart.show(scene, schedule, horizon));

  const moving = $derived(mover?.state);
  const moveStatus = $derived.by(() => {
    const held = $moving?.held;
    if (!held || held.job >= scene.instance.jobs.length) return undefined;
    const text = delayInWords(scene, held);
    return { text, spoken: `${text}. Arrows change it, Enter applies it, Escape puts it back.`, isBad: false };
  });

  function onkeydown({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
    if (key.toLowerCase() === "s" && !(ctrlKey || metaKey || altKey)) chart.selectActiveSection();
  }
</script>

<ChartCanvas
  {chart}
  instance={scene.instance}
  label="{name ? `${name}: ` : ''}Time–distance diagram"
  keys="Arrows walk{mover ? ', M delays, S selects' : ''}"
  rowCount={Math.max(LEAST_ROWS, scene.track.line.sections.length)}
  {followed}
  {marks}
  describe={(run) => runDetails(scene, schedule, run)}
  {mover}
  prefersCardBeside
  {moveStatus}
  {onkeydown}
  {children}
/>
