<script lang="ts">
  import { shortcutGroups, topicOf } from "../state/shortcuts.ts";
  import type { Workbench } from "../state/workbench.ts";
  import Dialog from "./Dialog.svelte";
  import Tabs from "./Tabs.svelte";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();

  const groups = shortcutGroups(/Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl");
  const tabs = Object.fromEntries(Object.entries(groups).map(([name, { title }]) => [name, title]));

  /** Each opening starts at the keys of what is on the screen. */
  let topic = $derived(isOpen ? topicOf(workbench.current) : "solve");
</script>

<Dialog title="Help" {isOpen} {onclose}>
  <p>
    Duetime decides who goes first, on a shop’s machines or on a single-track railway, so that all are as little late as
    can be. It runs in your browser, and your data stays there.
  </p>
  {#if !__IS_SINGLE_FILE__}
    <p class="note">
      For a room with no network, <a href="./duetime.html" download>download Duetime as one file</a>.
    </p>
  {/if}
  <section aria-labelledby="shortcuts-title">
    <h3 id="shortcuts-title">Keyboard shortcuts</h3>
    <div class="topics">
      <Tabs
        label="Shortcuts for"
        panel="shortcuts"
        {tabs}
        chosen={topic}
        onchoose={(chosen) => (topic = chosen as typeof topic)}
      />
    </div>
    <!-- All lie in one cell, so that the dialog keeps its height from tab to tab. -->
    <div class="groups" id="shortcuts" role="tabpanel" aria-label={groups[topic].title} tabindex="0">
      {#each Object.entries(groups) as [name, { note, shortcuts }] (name)}
        <div class:hidden={name !== topic}>
          <p class="note">{note}</p>
          <dl>
            {#each shortcuts as { keys, does } (does)}
              <dt>
                {#each keys as key (key)}<kbd>{key}</kbd>{/each}
              </dt>
              <dd>{does}</dd>
            {/each}
          </dl>
        </div>
      {/each}
    </div>
  </section>
</Dialog>

<style>
  h3 {
    font-size: 1rem;
  }

  .topics {
    margin-bottom: 0.75rem;
    border-bottom: 1px solid var(--border);
    --inset: 1rem;
  }

  .groups {
    display: grid;
  }

  .groups > div {
    grid-area: 1 / 1;
  }

  .hidden {
    visibility: hidden;
  }

  dl {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 4fr);
    gap: 0.375rem 0.75rem;
    align-items: baseline;
    margin: 0.75rem 0 0;
    font-size: 0.9375rem;
  }

  dt {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }

  dd {
    margin: 0;
  }

  kbd {
    min-width: 1.5rem;
    padding: 0 0.375rem;
    border: 1px solid var(--border);
    border-radius: 0.25rem;
    background: var(--sunken);
    font: inherit;
    font-size: var(--small);
    text-align: center;
  }
</style>
