<script lang="ts">
  import { VIEWS, type View } from "../state/state.ts";

  const LABELS: Record<View, string> = { machine: "By machine", job: "By job", table: "Table" };

  const { view, panel, onchoose }: { view: View; panel: string; onchoose: (view: View) => void } = $props();

  function move(event: KeyboardEvent): void {
    const here = VIEWS.indexOf(view);
    const target = { ArrowLeft: here - 1, ArrowRight: (here + 1) % VIEWS.length, Home: 0, End: -1 }[event.key];
    const next = target === undefined || event.altKey ? undefined : VIEWS.at(target);
    if (!next) return;
    event.preventDefault();
    onchoose(next);
    document.getElementById(`tab-${next}`)?.focus();
  }
</script>

<div role="tablist" aria-label="View">
  {#each VIEWS as name (name)}
    <button
      id="tab-{name}"
      class="quiet"
      role="tab"
      aria-selected={name === view}
      aria-controls={panel}
      tabindex={name === view ? 0 : -1}
      onclick={() => onchoose(name)}
      onkeydown={move}
    >
      {LABELS[name]}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    margin-bottom: -1px;
  }

  button {
    min-height: 2.625rem;
    padding: 0 calc(var(--inset) * 0.75);
    border-bottom-width: 2px;
    border-end-end-radius: 0;
    border-end-start-radius: 0;
    color: var(--muted);
    white-space: nowrap;
  }

  button[aria-selected="true"] {
    border-bottom-color: var(--accent);
    color: var(--text);
  }
</style>
