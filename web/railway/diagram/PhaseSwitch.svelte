<script lang="ts">
  import type { Phase } from "../../../bindings/output/chart/line/scene.ts";
  import { counted } from "../../../bindings/output/wording/phrases.ts";

  interface Props {
    phase: Phase;
    /** Undefined until it is known. */
    conflictCount: number | undefined;
    canRun: boolean;
    onchoose: (phase: Phase) => void;
  }
  const { phase, conflictCount, canRun, onchoose }: Props = $props();
</script>

<div role="group" aria-label="Timetable">
  <button aria-pressed={phase === "before"} title="The timetable as wished" onclick={() => onchoose("before")}>
    Before
    {#if conflictCount}
      <span class="late">{counted(conflictCount, "conflict")}</span>
    {:else if conflictCount === 0}<span class="note">no conflict</span>{/if}
  </button>
  <button aria-pressed={phase === "after"} title="The timetable as planned" onclick={() => onchoose("after")}>
    After <span class={canRun ? "note" : "late"}>{canRun ? "resolved" : "cannot run"}</span>
  </button>
</div>

<style>
  div {
    display: flex;
    flex: none;
  }

  button {
    min-height: calc(var(--control-height) - 0.25rem);
    padding: 0 0.625rem;
    font-size: var(--small);
    font-weight: 600;
    white-space: nowrap;
  }

  button:first-child {
    margin-right: -1px;
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  button:last-child {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  [aria-pressed="true"] {
    position: relative;
  }

  span {
    margin-left: 0.125rem;
    font-weight: 400;
  }

  /* Paper names the phase that it shows. */
  @media print {
    button[aria-pressed="true"] {
      display: block !important;
      min-height: 0;
      padding: 0;
      border: 0;
      background: none;
      box-shadow: none;
    }
  }
</style>
