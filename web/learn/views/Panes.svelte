<script lang="ts">
  import type { Moment } from "../model/moment.ts";
  import type { Player } from "../model/player.ts";
  import CodePane from "./CodePane.svelte";
  import GanttPane from "./GanttPane.svelte";
  import GraphPane from "./GraphPane.svelte";
  import WorksheetPane from "./WorksheetPane.svelte";

  const { player, moment, glide }: { player: Player; moment: Moment; glide: number } = $props();
  const { scene } = $derived(moment);
  const { jobs, machines } = $derived(player.replay.shop.instance);
</script>

<div class="panes" style:--jobs={jobs.length} style:--machines={machines.length}>
  <div class="graph"><GraphPane {scene} {glide} /></div>
  <!-- The charts over time. Each draws the same scene, and they share this cell evenly. -->
  <div class="charts"><GanttPane {scene} {glide} /></div>
  <div class="code">
    <CodePane replay={player.replay} current={moment.kinds} onchoose={(kind) => player.seekKind(kind)} />
  </div>
  <div class="sheet"><WorksheetPane worksheet={moment.worksheet} /></div>
</div>

<style>
  .panes {
    display: grid;
    grid-template:
      "graph" clamp(12rem, var(--jobs) * 2.5rem + 3.5rem, 22rem)
      "charts" clamp(11rem, var(--machines) * 2rem + 3.5rem, 20rem)
      "sheet" 11.5rem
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
    display: grid;
    grid-area: charts;
    grid-auto-rows: minmax(0, 1fr);
    gap: 0.5rem;
  }

  .code {
    grid-area: code;
  }

  .sheet {
    grid-area: sheet;
  }

  @media (min-width: 50rem) {
    .panes {
      flex: 1;
      grid-template:
        "graph charts charts" minmax(0, 1fr)
        "graph code sheet" min(13.25rem, 42%) / minmax(0, 41fr) minmax(0, 32fr) minmax(0, 27fr);
    }
  }
</style>
