<script lang="ts" generics="Name extends string">
  interface Props {
    label: string;
    /** The id of the panel that the tabs control. A tab's own id is this, a hyphen and its name. */
    panel: string;
    /** Labels by name. */
    tabs: Partial<Record<Name, string>>;
    chosen: Name;
    onchoose: (name: Name) => void;
  }
  const { label, panel, tabs, chosen, onchoose }: Props = $props();
  const names = $derived(Object.keys(tabs) as Name[]);

  function move(event: KeyboardEvent): void {
    const here = names.indexOf(chosen);
    const target = { ArrowLeft: here - 1, ArrowRight: (here + 1) % names.length, Home: 0, End: -1 }[event.key];
    const next = target === undefined || event.altKey ? undefined : names.at(target);
    if (!next) return;
    event.preventDefault();
    onchoose(next);
    document.getElementById(`${panel}-${next}`)?.focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each names as name (name)}
    <button
      id="{panel}-{name}"
      class="quiet"
      role="tab"
      aria-selected={name === chosen}
      aria-controls={panel}
      tabindex={name === chosen ? 0 : -1}
      onclick={() => onchoose(name)}
      onkeydown={move}
    >
      {tabs[name]}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    margin-bottom: -1px;
  }

  button {
    min-height: 2.625rem;
    padding: 0 var(--tab-padding, calc(var(--inset) * 0.75));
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
