<script lang="ts">
  import { MODES, type Mode } from "../whereabouts.ts";

  const LABELS: Record<Mode, string> = { solve: "Solve", learn: "Learn", lab: "Lab" };
  const PURPOSES: Record<Mode, string> = {
    solve: "Find a schedule, or make your own",
    learn: "Watch an algorithm step by step",
    lab: "Test algorithms on many random instances",
  };

  const { mode, onchoose }: { mode: Mode; onchoose: (mode: Mode) => void } = $props();
</script>

<nav aria-label="Mode">
  {#each MODES as name (name)}
    <button
      class="quiet"
      title={PURPOSES[name]}
      aria-current={name === mode ? "page" : undefined}
      onclick={() => onchoose(name)}
    >
      {LABELS[name]}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    padding: 2px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--border) 60%, var(--page));
  }

  button {
    min-height: calc(var(--control-height) - 4px);
    padding: 0 0.875rem;
    color: var(--muted);
  }

  nav button[aria-current]:is(*, :hover) {
    border-color: var(--border);
    background: var(--surface);
    color: var(--text);
  }
</style>
