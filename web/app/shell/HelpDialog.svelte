<script lang="ts">
  import Dialog from "../controls/Dialog.svelte";
  import Tabs from "../controls/Tabs.svelte";
  import type { Workbench } from "../workbench.ts";
  import { shortcutGroups, topicOf } from "./shortcuts.ts";

  const { workbench, isOpen, onclose }: { workbench: Workbench; isOpen: boolean; onclose: () => void } = $props();

  /* global __IS_SINGLE_FILE__ */
  const groups = shortcutGroups(/Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl");
  const tabs = Object.fromEntries(Object.entries(groups).map(([name, { title }]) => [name, title]));

  /** Each opening starts at the keys of what is on the screen. */
  let topic = $derived(isOpen ? topicOf(workbench.current) : "solve");

  function startTour(): void {
    onclose();
    void workbench.navigation.startTour();
  }
</script>

<Dialog title="Help" {isOpen} {onclose}>
  <p>
    Duetime decides who goes first, on a shop’s machines or on a single-track railway, to keep lateness low. It runs in
    your browser, and your data stays there.
  </p>
  <ul>
    <li>In a chart, pick a bar to follow its job, drag it to change the order, and scroll or pinch to zoom.</li>
    {#if $workbench.work && $workbench.mode !== "learn"}
      <li>New to scheduling? <button class="link" onclick={startTour}>Take the guided tour</button></li>
    {/if}
    {#if !__IS_SINGLE_FILE__}
      <li>No network in the room? <a href="./duetime.html" download>Download Duetime as one file</a></li>
    {/if}
  </ul>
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
  ul {
    display: grid;
    gap: 0.375rem;
    color: var(--muted);
    font-size: 0.9375rem;
  }

  li :is(a, button.link) {
    min-height: 1.5rem;
    margin: 0;
    padding: 0;
    font: inherit;
    text-decoration: underline;
  }

  h3 {
    font-size: 1rem;
  }

  .topics {
    margin-bottom: 0.75rem;
    border-bottom: 1px solid var(--border);
    --tab-padding: clamp(0.25rem, 5vw - 0.875rem, 0.75rem);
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
    grid-template-columns: 7.75rem minmax(0, 1fr);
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
