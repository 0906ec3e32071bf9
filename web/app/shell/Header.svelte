<script lang="ts" module>
  export type DialogName = "examples" | "open" | "generate" | "share" | "handIn" | "export" | "help";
</script>

<script lang="ts">
  import { jobColor } from "../../../bindings/output/chart/colors.ts";
  import type { Mode } from "../whereabouts.ts";
  import ModeTabs from "./ModeTabs.svelte";

  interface Props {
    mode: Mode;
    hasWork: boolean;
    /** Leaves out all that needs an instance. */
    isBare: boolean;
    onmode: (mode: Mode) => void;
    onpresent: () => void;
    onchoose: (dialog: DialogName) => void;
  }
  const { mode, hasWork, isBare, onmode, onpresent, onchoose }: Props = $props();
</script>

<header>
  <h1>
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <rect x="1" y="3" width="12" height="5" rx="1.5" fill={jobColor(0)} />
      <rect x="7" y="9.5" width="15" height="5" rx="1.5" fill={jobColor(1)} />
      <rect x="3" y="16" width="13" height="5" rx="1.5" fill={jobColor(3)} />
    </svg>
    Duetime
  </h1>
  {#if !isBare}<ModeTabs {mode} onchoose={onmode} />{/if}
  <p class="note">Shops and railways with the least lateness</p>
  <div class="actions">
    <button class="quiet" aria-haspopup="dialog" onclick={() => onchoose("examples")}>Examples</button>
    <button class="quiet" aria-haspopup="dialog" onclick={() => onchoose("open")}>Open</button>
    {#if !isBare}
      <button class="quiet" aria-haspopup="dialog" disabled={!hasWork} onclick={() => onchoose("share")}>Share</button>
      <button class="quiet" aria-haspopup="dialog" disabled={!hasWork} onclick={() => onchoose("export")}>
        Export
      </button>
      <button class="quiet present" disabled={!hasWork} onclick={onpresent}>Present</button>
    {/if}
    <button class="quiet" aria-haspopup="dialog" aria-keyshortcuts="?" onclick={() => onchoose("help")}>Help</button>
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1rem;
    align-items: center;
    justify-content: space-between;
    padding: 0.75rem 1rem;
  }

  h1 {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    font-size: 1.25rem;
    letter-spacing: -0.01em;
  }

  svg {
    width: 1.5rem;
  }

  p {
    flex: 1;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    margin-left: auto;
  }

  @media (max-width: 72rem) {
    p {
      display: none;
    }
  }

  @media (max-width: 34rem) {
    header {
      row-gap: 0.125rem;
      padding: 0.5rem 0.5rem 0.25rem;
    }

    h1 {
      padding-left: 0.5rem;
    }

    .actions,
    button {
      flex: auto;
      padding-inline: 0;
    }

    .actions {
      flex-basis: 100%;
    }

    .present {
      display: none;
    }
  }
</style>
