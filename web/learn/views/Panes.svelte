<script lang="ts">
  import { isRailway } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Moment } from "../model/moment.ts";
  import type { Player, SoloPane } from "../model/player.ts";
  import type { Solo } from "./Card.svelte";
  import CodePane from "./CodePane.svelte";
  import GanttPane from "./GanttPane.svelte";
  import GraphPane from "./GraphPane.svelte";
  import LinePane from "./LinePane.svelte";
  import WorksheetPane from "./WorksheetPane.svelte";

  const { player, moment, glide }: { player: Player; moment: Moment; glide: number } = $props();
  const { scene } = $derived(moment);
  const { instance } = $derived(player.replay.shop);
  const { jobs, machines } = $derived(instance);
  const hasLine = $derived(isRailway(instance));
  // A link may ask for a diagram that this instance does not have.
  const solo = $derived($player.solo === "line" && !hasLine ? null : $player.solo);
  const shows = (pane: SoloPane): boolean => solo === null || solo === pane;
  const switchOf = (pane: SoloPane): Solo => ({ isOn: solo === pane, toggle: () => player.toggleSolo(pane) });
</script>

<div
  class="panes"
  class:solo
  class:railway={hasLine && !solo}
  style:--jobs={jobs.length}
  style:--machines={machines.length}
>
  {#if hasLine && shows("line")}<div class="line"><LinePane {scene} {glide} solo={switchOf("line")} /></div>{/if}
  {#if shows("graph")}<div class="graph"><GraphPane {scene} {glide} solo={switchOf("graph")} /></div>{/if}
  {#if shows("gantt")}<div class="charts"><GanttPane {scene} {glide} solo={switchOf("gantt")} /></div>{/if}
  {#if solo === null}
    <div class="code">
      <CodePane replay={player.replay} current={moment.kinds} onchoose={(kind) => player.seekKind(kind)} />
    </div>
    <div class="worksheet"><WorksheetPane {instance} worksheet={moment.worksheet} /></div>
  {/if}
</div>

<style>
  .panes {
    display: grid;
    grid-template:
      "graph" clamp(13.5rem, var(--jobs) * 2.5rem + 3.5rem, 22rem)
      "charts" clamp(11rem, var(--machines) * 2rem + 3.5rem, 20rem)
      "worksheet" 11.5rem
      "code" auto / minmax(0, 1fr);
    gap: 0.5rem;
    min-height: 0;
  }

  .panes > * {
    min-height: 0;
  }

  .graph {
    grid-area: graph;
  }

  .charts {
    grid-area: charts;
  }

  .line {
    grid-area: line;
  }

  .railway {
    grid-template:
      "line" 18rem
      "charts" clamp(11rem, var(--machines) * 2rem + 3.5rem, 20rem)
      "graph" clamp(11rem, var(--jobs) * 2.5rem + 3.5rem, 22rem)
      "worksheet" 11.5rem
      "code" auto / minmax(0, 1fr);
  }

  .code {
    grid-area: code;
  }

  .worksheet {
    grid-area: worksheet;
  }

  .solo {
    grid-template: "solo" 26rem / minmax(0, 1fr);
  }

  .solo > * {
    grid-area: solo;
  }

  @media (min-width: 38rem) {
    .panes {
      grid-template:
        "graph charts" clamp(15rem, 100dvh - 10rem, 22rem) "code worksheet" 13.25rem / minmax(0, 1fr)
        minmax(0, 1fr);
    }

    .railway {
      grid-template:
        "line line" clamp(15rem, 100dvh - 10rem, 22rem)
        "graph charts" 15rem
        "code worksheet" 13.25rem / minmax(0, 1fr) minmax(0, 1fr);
    }

    .solo {
      grid-template: "solo" clamp(15rem, 100dvh - 10rem, 36rem) / minmax(0, 1fr);
    }
  }

  @media (min-width: 50rem) {
    .panes {
      flex: 1;
      grid-template:
        "graph charts charts" minmax(0, 1fr)
        "graph code worksheet" min(13.25rem, 42%) / minmax(0, 41fr) minmax(0, 32fr) minmax(0, 27fr);
    }

    .railway {
      grid-template:
        "line line charts charts" minmax(0, 1fr)
        "graph code code worksheet" min(13.25rem, 42%)
        / minmax(0, 41fr) minmax(0, 10fr) minmax(0, 17fr) minmax(0, 32fr);
    }

    .solo {
      grid-template: "solo" minmax(0, 1fr) / minmax(0, 1fr);
    }
  }

  /* Paper has no height to fill. */
  @media print {
    .panes {
      flex: none;
      grid-template: "graph charts" 22rem "code worksheet" 20rem / minmax(0, 1fr) minmax(0, 1fr);
    }

    .railway {
      grid-template: "line line" 24rem "graph charts" 18rem "code worksheet" 20rem / minmax(0, 1fr) minmax(0, 1fr);
    }

    .solo {
      grid-template: "solo" 36rem / minmax(0, 1fr);
    }
  }
</style>
